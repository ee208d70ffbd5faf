package org.quakebrake.core.detection;

/** The running maximum of the vertical since the onset, and the sums that fit a curve to it. */
final class Envelope {
  /** The background is the peak of about this long before the onset, times the margin. */
  private static final double BACKGROUND_S = 0.15;

  private static final double BACKGROUND_MARGIN = 1.25;

  /** However high the background, this share of the envelope for each second of age is kept. */
  private static final double KEPT_PER_S = 0.5;

  private final double rateHz;
  private final int windowSamples;
  private final double floor;
  private final double[] before;
  private int primed;
  private double background;
  private double peakGal;
  private int count;
  private double sumT;
  private double sumTt;
  private double sumY;
  private double sumTy;
  private double sumYy;

  Envelope(SampleClock clock, double windowS, double floor) {
    rateHz = clock.rateHz();
    windowSamples = clock.samples(windowS);
    this.floor = floor;
    before = new double[clock.samples(BACKGROUND_S)];
    peakGal = floor;
  }

  /**
   * Takes a sample from before the onset. A primed envelope is fitted less its background, which
   * would else pass for a steep start, and so for a small earthquake nearby.
   */
  void prime(double gal) {
    before[primed++ % before.length] = Math.abs(gal);
  }

  void add(double gal) {
    peakGal = Math.max(peakGal, Math.abs(gal));
    if (count < windowSamples) {
      double t = ++count / rateHz;
      if (count == 1) {
        for (double earlier : before) {
          background = Math.max(background, BACKGROUND_MARGIN * earlier);
        }
      }
      double least = Math.max(floor, KEPT_PER_S * Math.min(1, t) * peakGal);
      double y = Math.log10(Math.max(least, peakGal - background) / t);
      sumT += t;
      sumTt += t * t;
      sumY += y;
      sumTy += t * y;
      sumYy += y * y;
    }
  }

  double peakGal() {
    return peakGal;
  }

  EnvelopeFit fit() {
    int n = Math.max(1, count);
    double slope = n < 2 ? 0 : (n * sumTy - sumT * sumY) / (n * sumTt - sumT * sumT);
    double logB = (sumY - slope * sumT) / n;
    double squares = Math.max(0, sumYy - logB * sumY - slope * sumTy);
    return new EnvelopeFit(
        -slope * Math.log(10), Math.pow(10, logB), Math.sqrt(squares) / n, n, n / rateHz, peakGal);
  }
}
