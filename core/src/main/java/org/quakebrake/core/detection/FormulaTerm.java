package org.quakebrake.core.detection;

/** A quantity that formulas multiply by a coefficient. Logarithms are to base 10. */
enum FormulaTerm {
  ONE,
  A,
  /** B is in thousandths of a gal a second here, so that its logarithm is above 0. */
  LOG_B,
  INVERSE_LOG_B,
  LOG_LOG_B,
  LOG_C,
  LOG_VMAX,
  LOG_DISTANCE,
  LOG_START_GAL,
  LOG_START_KINE,
  LOG_SLANT,
  LOG_SHARPNESS,
  LOG_GROWTH,
  LOG_DISPLACEMENT,
  LOG_VELOCITY_SLOPE,
  LOG_MEAN_GAL,
  LOG_HORIZONTAL_JUMP,
  LOG_PEAK_GAL,
  LOG_PEAK_KINE,
  LOG_WARNING_TIME;

  /** The slant where it cannot be measured, and its bounds where it can. */
  private static final double USUAL_SLANT = 0.25;

  private static final double LEAST_SLANT = 0.05;
  private static final double MOST_SLANT = 0.7;
  private static final double MOST_JUMP = 20;
  private static final double MOST_GROWTH = 5;

  /** Between these ages, a wave has less and less of its growth still ahead. */
  private static final double YOUNG_S = 0.5;

  private static final double GROWN_S = 6;

  /** The term's value, or NaN where it has none. */
  double of(Reading reading, double distanceKm) {
    WaveSize size = reading.size();
    Double slant = reading.slant();
    return switch (this) {
      case ONE -> 1;
      case A -> reading.envelope().a();
      case LOG_B -> logB(reading);
      case INVERSE_LOG_B -> logB(reading) > 0 ? 1 / logB(reading) : Double.NaN;
      case LOG_LOG_B -> log(logB(reading));
      case LOG_C -> log(size.start().slopeC());
      case LOG_VMAX -> log(size.vmaxCm());
      case LOG_DISTANCE -> log(distanceKm);
      case LOG_START_GAL -> log(size.start().meanGal());
      case LOG_START_KINE -> log(size.start().meanKine());
      case LOG_SLANT -> log(slant == null ? USUAL_SLANT : between(slant, LEAST_SLANT, MOST_SLANT));
      case LOG_SHARPNESS -> log(size.sharpness());
      case LOG_GROWTH -> log(between(size.growth(), 1, MOST_GROWTH));
      case LOG_DISPLACEMENT -> log(size.displacementCm());
      case LOG_VELOCITY_SLOPE -> log(size.velocitySlope());
      case LOG_MEAN_GAL -> log(size.meanGal());
      case LOG_HORIZONTAL_JUMP -> log(between(size.horizontalJump(), 1, MOST_JUMP));
      case LOG_PEAK_GAL -> log(size.peakGal());
      case LOG_PEAK_KINE -> log(size.peakKine());
      case LOG_WARNING_TIME -> log(between(reading.ageS(), YOUNG_S, GROWN_S));
    };
  }

  private static double logB(Reading reading) {
    return log(1000 * reading.envelope().b());
  }

  private static double log(double value) {
    return value > 0 ? Math.log10(value) : Double.NaN;
  }

  private static double between(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
