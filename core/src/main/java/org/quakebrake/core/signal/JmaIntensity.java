package org.quakebrake.core.signal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** JMA's instrumental seismic intensity, as it is defined: over a whole record, by frequency. */
public final class JmaIntensity {
  /** The level that counts is the one that is exceeded for this long in all. */
  private static final double DURATION_S = 0.3;

  /** A dead or silent sensor reads as this level, since 0 has no logarithm. */
  private static final double LEAST_GAL = 0.001;

  private static final double[] HIGH_CUT = {1, 0.694, 0.241, 0.0557, 0.009664, 0.00134, 0.000155};

  private JmaIntensity() {}

  /** An intensity as JMA publishes it: cut to one decimal, so that 4.46 stays in class 4. */
  public static double published(double intensity) {
    return Math.floor(intensity * 10 + 1e-6) / 10;
  }

  /** The intensity that belongs to a level of the filtered acceleration. */
  static double ofLevel(double gal) {
    return 2 * Math.log10(Math.max(gal, LEAST_GAL)) + 0.94;
  }

  /** The intensity of channels that have no offset; a dead one is empty. */
  static double of(double rateHz, int length, double[]... channels) {
    if (length == 0) {
      return ofLevel(0);
    }
    double[] weights = new double[Math.max(2, Integer.highestOneBit(length - 1) * 2)];
    Arrays.setAll(weights, k -> weight(Math.min(k, weights.length - k) * rateHz / weights.length));
    double[] squares = new double[length];
    for (double[] channel : channels) {
      double[] filtered = filter(channel, weights);
      Arrays.setAll(squares, i -> squares[i] + filtered[i] * filtered[i]);
    }
    Arrays.sort(squares);
    return ofLevel(Math.sqrt(squares[Math.max(0, length - samplesCounted(rateHz))]));
  }

  static int samplesCounted(double rateHz) {
    return (int) Math.max(1, Math.round(DURATION_S * rateHz));
  }

  /** The gain of JMA's filter. */
  static double weight(double hz) {
    if (hz == 0) {
      return 0;
    }
    double highCut = 0;
    for (int power = HIGH_CUT.length - 1; power >= 0; power--) {
      highCut = highCut * hz * hz / 100 + HIGH_CUT[power];
    }
    double lowCut = 1 - Math.exp(-8 * hz * hz * hz);
    return Math.sqrt(lowCut / highCut / hz);
  }

  private static double[] filter(double[] channel, double[] weights) {
    double[][] parts = {Arrays.copyOf(channel, weights.length), new double[weights.length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (double[] part : parts) {
      Arrays.setAll(part, k -> part[k] * weights[k]);
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return parts[0];
  }
}
