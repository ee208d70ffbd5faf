package org.quakebrake.core.shaking;

/**
 * A straight fault through the epicentre.
 *
 * @param strikeDeg the direction in which it runs for {@code aheadKm}, clockwise from north
 * @param behindKm how far it runs the other way
 */
public record FaultLine(double strikeDeg, double aheadKm, double behindKm) {
  static final FaultLine POINT = new FaultLine(0, 0, 0);

  /** The usual length for a magnitude: 50 km at M7 and 190 km at M8. */
  public static double usualKm(double magnitude) {
    return Math.pow(10, 0.59 * magnitude - 2.44);
  }

  /**
   * The usual time for which shaking stays above half its peak near the source: 3 s at M6, 9 s at
   * M7 and 28 s at M8. A rupture's time goes with the cube root of its moment.
   */
  public static double usualS(double magnitude) {
    return Math.pow(10, 0.5 * magnitude - 2.55);
  }

  /** The magnitude whose shaking usually lasts this long. */
  static double magnitudeLasting(double seconds) {
    return 2 * (Math.log10(Math.max(seconds, 0.1)) + 2.55);
  }

  public double lengthKm() {
    return aheadKm + behindKm;
  }
}
