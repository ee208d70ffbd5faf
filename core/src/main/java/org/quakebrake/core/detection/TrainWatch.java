package org.quakebrake.core.detection;

/** Tells, sample by sample, whether strong and fast vibration, such as a train's, covers a wave. */
final class TrainWatch {

  private static final double LEVEL_S = 0.15;

  /** Weaker vibration adds nothing that matters to a prediction. */
  private static final double LEAST_GAL = 1;

  /** The slow band of such vibration is taken to stay under this share of its mean amplitude. */
  static final double LEAK = 0.1;

  /** Not all of a background is the train's, so it is never taken to sink below this share. */
  private static final double LEAST_REMAINING = 0.3;

  private final Average amplitude;
  private final Average slope;
  private final double leastSlope;
  private double lastGal;

  TrainWatch(StationSetup site) {
    amplitude = new Average(LEVEL_S, site.rateHz());
    slope = new Average(LEVEL_S, site.rateHz());
    double cycles = TriggerVerdict.drowningHz(site.settings()) / site.rateHz();
    leastSlope = cycles < 0.5 ? 2 * Math.sin(Math.PI * cycles) : Double.POSITIVE_INFINITY;
  }

  /** The share of the slow band's background that is left, as a train's fast part fades. */
  static double remaining(double fastRise) {
    return Math.max(LEAST_REMAINING, Math.min(1, fastRise));
  }

  /** Takes the vertical, less its offset. */
  void add(double gal) {
    amplitude.add(Math.abs(gal));
    slope.add(Math.abs(gal - lastGal));
    lastGal = gal;
  }

  boolean isPassing() {
    return amplitude.value() > LEAST_GAL && slope.value() > leastSlope * amplitude.value();
  }

  /** Whether the vibration alone could account for this much in the slow band. */
  boolean explains(double slowGal) {
    return slowGal < LEAK * amplitude.value();
  }
}
