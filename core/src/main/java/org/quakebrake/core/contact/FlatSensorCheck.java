package org.quakebrake.core.contact;

import org.quakebrake.core.station.Frame;

/**
 * Finds a sensor that has stopped measuring. It is slower than the server to blame one channel of a
 * coarse sensor, which rests on one value in calm ground, since here a fault stops trains.
 */
final class FlatSensorCheck {
  /** A sensor is coarse if no channel has ever changed by less than this. */
  private static final double COARSE_GAL = 0.9;

  private static final int COARSE_PATIENCE = 10;

  private final double flatS;
  private final double[] last = {Double.NaN, Double.NaN, Double.NaN};
  private final double[] restingS = new double[3];
  private double leastStepGal = Double.POSITIVE_INFINITY;

  FlatSensorCheck(double flatS) {
    this.flatS = flatS;
  }

  /** Whether the sensor is flat at the end of this, its next frame. */
  boolean isFlatAfter(Frame frame) {
    double shortestS = Double.POSITIVE_INFINITY;
    double longestS = 0;
    for (int c = 0; c < 3; c++) {
      for (double gal : frame.channel(c)) {
        double stepGal = Math.abs(gal - last[c]);
        restingS[c] = stepGal == 0 ? restingS[c] + 1 / frame.rateHz() : 0;
        leastStepGal = stepGal > 0 ? Math.min(leastStepGal, stepGal) : leastStepGal;
        last[c] = gal;
      }
      if (frame.channel(c).length > 0) {
        shortestS = Math.min(shortestS, restingS[c]);
        longestS = Math.max(longestS, restingS[c]);
      }
    }
    return shortestS >= flatS
        || longestS >= (leastStepGal < COARSE_GAL ? flatS : COARSE_PATIENCE * flatS);
  }
}
