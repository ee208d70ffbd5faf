package org.quakebrake.core.detection;

/**
 * The least-squares fit of V(t) = B·t·exp(−A·t) to a P wave's envelope.
 *
 * @param a in 1/s
 * @param b in gal/s
 * @param residual Z: the root of the summed squares of log V − log fit, over their number
 * @param peakGal the envelope's peak so far, also after the window
 */
public record EnvelopeFit(
    double a, double b, double residual, int samples, double windowS, double peakGal) {
  /** The fitted curve at a time after the onset. */
  double galAt(double seconds) {
    return b * seconds * Math.exp(-a * seconds);
  }
}
