package org.quakebrake.core.detection;

import org.quakebrake.core.signal.Filter;

/** The dominant frequency of the vertical since the onset, in two ways. */
final class FrequencyMeter {
  private final Filter filter;
  private final double rateHz;
  private final Average calmSlope;
  private final Average recentSlope;
  private final Crossings crossings = new Crossings();
  private double last;
  private double slopes;
  private double amplitudes;
  private int count;

  FrequencyMeter(StationSetup site) {
    filter = site.bands().open();
    rateHz = site.rateHz();
    calmSlope = new Average(WaveMeter.CALM_S, rateHz);
    recentSlope = new Average(BandWatch.RECENT_S, rateHz);
  }

  /** Takes a sample from before the onset. */
  void prime(double ud) {
    double gal = filter.next(ud);
    calmSlope.add(Math.abs(gal - last));
    last = gal;
    crossings.prime(last);
  }

  void add(double ud) {
    double gal = filter.next(ud);
    slopes += Math.abs(gal - last);
    recentSlope.add(Math.abs(gal - last));
    amplitudes += Math.abs(gal);
    last = gal;
    count++;
    crossings.add(gal);
  }

  /** Mean slope over mean amplitude. The arcsine undoes what sampling takes from the slope. */
  double slopeHz() {
    return amplitudes > 0 ? Math.asin(Math.min(1, slopes / amplitudes / 2)) * rateHz / Math.PI : 0;
  }

  /** By what factor the fastest part of the motion has risen over the background. */
  double fastRise() {
    return recentSlope.value() / (calmSlope.value() + BandWatch.FLOOR_GAL);
  }

  double crossingHz() {
    return crossings.count() * rateHz / (2 * Math.max(1, count));
  }

  int crossings() {
    return crossings.count();
  }
}
