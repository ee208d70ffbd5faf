package org.quakebrake.core.source;

import java.util.List;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;

/** The ground-motion model: the median of log10 of the peak alarm acceleration, on usual ground. */
public final class GroundMotion {
  /** In the order of {@link #terms}. */
  public static final List<Setting<Double>> COEFFICIENTS =
      List.of(
          NetworkSettings.SHAKING_INTERCEPT,
          NetworkSettings.SHAKING_MAGNITUDE,
          NetworkSettings.SHAKING_DEPTH,
          NetworkSettings.SHAKING_ABSORPTION,
          ShakingSettings.NEAR_SPREADING);

  /** Shaking grows no further with magnitude or depth past these. */
  private static final double SATURATING_MAGNITUDE = 8.3;

  private static final double SATURATING_DEPTH_KM = 100;

  /** Direct waves fade faster than 1/R, until those that the mantle reflects join them. */
  private static final double DIRECT_KM = 70;

  private static final double LOG_DIRECT_KM = Math.log10(DIRECT_KM);

  private final double intercept;
  private final double perMagnitude;
  private final double perKmOfDepth;
  private final double absorption;
  private final double nearSpreading;

  public GroundMotion(Settings settings) {
    intercept = settings.get(NetworkSettings.SHAKING_INTERCEPT);
    perMagnitude = settings.get(NetworkSettings.SHAKING_MAGNITUDE);
    perKmOfDepth = settings.get(NetworkSettings.SHAKING_DEPTH);
    absorption = settings.get(NetworkSettings.SHAKING_ABSORPTION);
    nearSpreading = settings.get(ShakingSettings.NEAR_SPREADING);
  }

  public double logGal(double magnitude, double depthKm, double epicentralKm) {
    return level(magnitude, depthKm)
        - decay(Math.hypot(epicentralKm, depthKm), saturationKm(magnitude));
  }

  /** The part that is the same at every distance. */
  public double level(double magnitude, double depthKm) {
    return intercept
        + perMagnitude * Math.min(magnitude, SATURATING_MAGNITUDE)
        + perKmOfDepth * Math.min(depthKm, SATURATING_DEPTH_KM);
  }

  /** What is lost on the way to a place {@code straightKm} from the source. */
  public double decay(double straightKm, double saturationKm) {
    double spreading = spreading(straightKm, saturationKm);
    return spreading
        + absorption * straightKm
        - nearSpreading * Math.max(0, LOG_DIRECT_KM - spreading);
  }

  /** How fast {@link #decay} rises there, for each kilometre. */
  public double decayPerKm(double straightKm, double saturationKm) {
    double km = straightKm + saturationKm;
    return absorption + (km < DIRECT_KM ? 1 + nearSpreading : 1) / (Math.log(10) * km);
  }

  public double perMagnitude() {
    return perMagnitude;
  }

  /** Next to a fault, shaking stops growing: the larger the fault, the farther out. */
  public static double saturationKm(double magnitude) {
    return 0.0055 * Math.pow(10, 0.5 * Math.min(magnitude, SATURATING_MAGNITUDE));
  }

  /**
   * The usual JMA intensity, less twice log10 of the peak: larger earthquakes shake more slowly.
   */
  public static double intensityAtOneGal(double magnitude) {
    return 0.25 + 0.153 * (Math.min(magnitude, SATURATING_MAGNITUDE) - 6);
  }

  /** The usual log10 of the SI value in kine over the peak in gal. */
  public static double logKinePerGal(double magnitude) {
    return -1.02 + 0.085 * (Math.min(magnitude, SATURATING_MAGNITUDE) - 6);
  }

  /** What each of the coefficients multiplies. */
  public static double[] terms(double magnitude, double depthKm, double epicentralKm) {
    double straightKm = Math.hypot(epicentralKm, depthKm);
    return new double[] {
      1,
      Math.min(magnitude, SATURATING_MAGNITUDE),
      Math.min(depthKm, SATURATING_DEPTH_KM),
      -straightKm,
      Math.max(0, LOG_DIRECT_KM - spreading(straightKm, saturationKm(magnitude)))
    };
  }

  private static double spreading(double straightKm, double saturationKm) {
    return Math.log10(Math.max(1, straightKm) + saturationKm);
  }
}
