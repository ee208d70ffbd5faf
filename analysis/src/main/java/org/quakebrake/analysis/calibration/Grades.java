package org.quakebrake.analysis.calibration;

/** The bounds by which records are sorted, the same for fitting as for judging the fit. */
public final class Grades {
  /** A record that reaches this needed a stop. */
  public static final double STRONG_GAL = 40;

  /** A record that stays under this needed none. */
  public static final double WEAK_GAL = 10;

  /** A record that reaches this should be detected. */
  public static final double FELT_GAL = 2;

  /** Earthquakes that are smaller or farther than this matter less to a railway. */
  public static final double LOCAL_MAGNITUDE = 3.5;

  public static final double LOCAL_KM = 200;

  private Grades() {}
}
