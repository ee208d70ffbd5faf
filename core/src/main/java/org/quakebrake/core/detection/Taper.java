package org.quakebrake.core.detection;

import java.util.List;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.signal.Filter;

/**
 * Weighs each sample of the direction window by how little disturbs it. At first that is the
 * station's noise; later it is scattered waves, whose share grows with the square of the time.
 */
final class Taper {
  /** The noise is what the direction filter makes, from rest, of several stretches of the calm. */
  private static final double STRETCH_S = 1;

  private static final double STRETCH_STEP_S = 0.3;

  /** Far below the square of any real motion, so that silence still has a finite weight. */
  private static final double LEAST_ENERGY = 1e-40;

  private final double[] noise;
  private final double scatter;
  private final double rateHz;
  private double peakEnergy;

  /** {@code north} and {@code east} are the calm before the onset, without their offsets. */
  Taper(StationSetup site, double[] north, double[] east) {
    rateHz = site.rateHz();
    scatter = site.settings().get(EstimateSettings.DIRECTION_SCATTER);
    noise = new double[Math.max(1, Math.min(north.length, site.clock().samples(STRETCH_S)))];
    int step = site.clock().samples(STRETCH_STEP_S);
    int stretches = north.length == 0 ? 0 : (north.length - noise.length) / step + 1;
    for (int stretch = 0; stretch < stretches; stretch++) {
      for (double[] channel : List.of(north, east)) {
        Filter motion = Motion.forDirection(site);
        for (int i = 0; i < noise.length; i++) {
          double value = motion.next(channel[stretch * step + i]);
          noise[i] += value * value / stretches;
        }
      }
    }
  }

  /** The weight of a sample, counted from when the filters started, with this squared motion. */
  double weight(int sample, double energy) {
    peakEnergy = Math.max(peakEnergy, energy);
    double seconds = sample / rateHz;
    return 1
        / (noise[Math.min(sample, noise.length - 1)]
            + scatter * seconds * seconds * peakEnergy
            + LEAST_ENERGY);
  }
}
