package org.quakebrake.core.detection;

import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.EstimateSettings.DirectionWindow;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Filter;

/** Integrates acceleration several times over, and forgets what is slower than a P wave. */
final class Motion implements Filter {
  private static final double FORGET_HZ = 0.8;

  /** Two more integrations smooth away the ringing of the soil under the station. */
  private static final int SMOOTHINGS = 2;

  private final double[] sums;
  private final double stepS;
  private final double kept;

  private Motion(int times, double rateHz) {
    sums = new double[times];
    stepS = 1 / rateHz;
    kept = Math.exp(-2 * Math.PI * FORGET_HZ * stepS);
  }

  /** A filter, at rest, from acceleration to the motion that gives the direction. */
  static Filter forDirection(StationSetup site) {
    Settings settings = site.settings();
    int integrations =
        switch (settings.get(EstimateSettings.DIRECTION_WAVE)) {
          case ACCELERATION -> 0;
          case VELOCITY -> 1;
          case DISPLACEMENT -> 2;
        };
    if (!settings.get(EstimateSettings.DIRECTION_FILTERED)) {
      return new Motion(integrations, site.rateHz());
    }
    if (settings.get(EstimateSettings.DIRECTION_WINDOW) == DirectionWindow.TAPERED) {
      return new Motion(integrations + SMOOTHINGS, site.rateHz());
    }
    Filter band = site.bands().direction();
    Filter motion = new Motion(integrations, site.rateHz());
    return sample -> motion.next(band.next(sample));
  }

  @Override
  public double next(double sample) {
    double value = sample;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = kept * sums[i] + stepS * value;
      value = sums[i];
    }
    return value;
  }
}
