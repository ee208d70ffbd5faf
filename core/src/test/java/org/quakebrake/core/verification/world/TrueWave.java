package org.quakebrake.core.verification.world;

import org.quakebrake.core.verification.world.Episode.Rupture;

/**
 * How one earthquake really shakes one place. The peak follows the form of Si and Midorikawa's
 * relation; the envelope is made up. Neither is the product's model.
 *
 * @param firstGal the peak if the earthquake stopped at its first magnitude
 * @param growS how long after the S wave's rise it takes to grow from that to its peak
 */
public record TrueWave(
    long pMs,
    long sMs,
    double firstGal,
    double peakGal,
    double riseS,
    double growS,
    double holdS,
    double fadeS) {
  public static final double REST_GAL = 0.1;
  private static final double P_SHARE = 0.2;
  private static final double P_RISE_S = 2;

  public static TrueWave of(Rupture quake, Spot place, double site) {
    double km = Math.hypot(quake.epicentre().kmTo(place), quake.depthKm());
    double pS = Math.min(km / 6.0, km / 7.7 + (quake.depthKm() > 32 ? 2 : 5.5));
    double breakS = breakingS(quake.firstMagnitude());
    return new TrueWave(
        quake.ms() + Math.round(pS * 1000),
        quake.ms() + Math.round(pS * 1730),
        site * peakGal(quake.firstMagnitude(), quake.depthKm(), km),
        site * peakGal(quake.magnitude(), quake.depthKm(), km),
        Math.max(1, 0.3 * breakS),
        quake.magnitude() > quake.firstMagnitude() ? Math.min(90, breakingS(quake.magnitude())) : 0,
        0.4 * breakS,
        2 + 0.02 * km);
  }

  private static double breakingS(double magnitude) {
    return 5 * StrictMath.pow(10, 0.5 * (magnitude - 6));
  }

  private static double peakGal(double magnitude, double depthKm, double km) {
    double saturated = Math.min(magnitude, 8.3);
    double faultKm = 0.0055 * StrictMath.pow(10, 0.5 * saturated);
    // Small earthquakes lose most to the alarm's 5 Hz low-pass.
    double passed = -0.15 - 0.2 * Math.max(0, 6.5 - magnitude);
    return StrictMath.pow(10, 0.5 * saturated + 0.0043 * depthKm + 0.61 - 0.003 * km + passed)
        / (km + faultKm);
  }

  /** The P wave's strength, once it has risen. */
  public double pGal() {
    return P_SHARE * firstGal;
  }

  public double galAt(long ms) {
    if (ms <= pMs) {
      return 0;
    }
    double p = pGal() * Math.min(1, (ms - pMs) / 1000.0 / P_RISE_S);
    double s = (ms - sMs) / 1000.0;
    if (s <= 0) {
      return p;
    }
    if (s <= riseS) {
      return p + (firstGal - p) * s / riseS;
    }
    if (s < riseS + growS) {
      return firstGal * StrictMath.pow(peakGal / firstGal, (s - riseS) / growS);
    }
    return peakGal * StrictMath.exp(-Math.max(0, s - riseS - growS - holdS) / fadeS);
  }

  /** When its peak is reached. */
  public long peakMs() {
    return sMs + Math.round(1000 * (riseS + growS));
  }

  /** When it falls under {@code gal} for good. */
  public long underMs(double gal) {
    double fadingS = fadeS * Math.max(0, StrictMath.log(peakGal / gal));
    return peakMs() + Math.round(1000 * (holdS + fadingS));
  }
}
