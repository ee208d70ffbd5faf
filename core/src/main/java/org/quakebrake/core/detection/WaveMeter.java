package org.quakebrake.core.detection;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.LiveIntensity;

/** Runs every measurement on one wave, from the calm before its onset. */
final class WaveMeter implements SampleSink {
  /** How much of the time before the onset gives the offset and the background. */
  static final double CALM_S = 2.5;

  private static final double WIDE_LEVEL_S = 0.2;
  private static final double LOW_LEVEL_S = 0.6;

  private final double rateHz;
  private final double udOffset;
  private final double nsOffset;
  private final double ewOffset;
  private final Filter envelopeBand;
  private final Envelope envelope;
  private final SizeMeter size;
  private final DirectionFinder direction;
  private final FrequencyMeter frequency;
  private final BandWatch wide;
  private final BandWatch low;
  private final SPicker sPicker;
  private final LiveIntensity intensity;
  private int count;
  private boolean grew;
  private boolean rivalled;
  private boolean judging = true;

  /** Catches up from before the onset to the newest of the recent samples. */
  WaveMeter(
      StationSetup site, RecentSamples recent, long onset, @Nullable SampleSink directionTrace) {
    rateHz = site.rateHz();
    envelopeBand = site.bands().envelope();
    envelope =
        new Envelope(
            site.clock(),
            site.settings().get(EstimateSettings.ENVELOPE_WINDOW_S),
            site.settings().get(EstimateSettings.ENVELOPE_FLOOR_GAL));
    size = new SizeMeter(site);
    frequency = new FrequencyMeter(site);
    wide = new BandWatch(site, site.bands()::wide, WIDE_LEVEL_S);
    low = new BandWatch(site, site.bands()::slow, LOW_LEVEL_S);
    sPicker = new SPicker(site);
    intensity = site.intensity();
    long from = Math.max(recent.oldest(), onset - site.clock().samples(CALM_S));
    long lead = onset - site.clock().samples(DirectionFinder.LEAD_S);
    udOffset = recent.offset(RecentSamples.UD, from, lead);
    nsOffset = recent.offset(RecentSamples.NS, from, lead);
    ewOffset = recent.offset(RecentSamples.EW, from, lead);
    Taper taper =
        new Taper(
            site,
            recent.stretch(RecentSamples.NS, from, lead, nsOffset),
            recent.stretch(RecentSamples.EW, from, lead, ewOffset));
    direction = new DirectionFinder(site, taper, directionTrace);
    for (long sample = from; sample <= recent.newest(); sample++) {
      double ud = recent.at(sample, RecentSamples.UD);
      double ns = recent.at(sample, RecentSamples.NS);
      double ew = recent.at(sample, RecentSamples.EW);
      if (sample >= onset) {
        add(ud, ns, ew);
      } else {
        prime(ud - udOffset, ns - nsOffset, ew - ewOffset, sample >= lead);
      }
    }
  }

  @Override
  public void add(double udGal, double nsGal, double ewGal) {
    double ud = udGal - udOffset;
    double ns = nsGal - nsOffset;
    double ew = ewGal - ewOffset;
    count++;
    grew |= size.add(ud, ns, ew, sDelayS(), rivalled);
    direction.add(ud, ns, ew);
    sPicker.add(ud, ns, ew);
    frequency.add(ud);
    if (judging) {
      envelope.add(envelopeBand.next(ud));
      wide.add(ud, ns, ew);
      low.add(ud, ns, ew);
    }
    if (size.isInP()) {
      intensity.add(ud, ns, ew);
    }
  }

  /** While another earthquake may have begun, what comes is not counted as this one's P wave. */
  void setRivalled(boolean rivalled) {
    this.rivalled = rivalled;
  }

  /** Stops the measurements that only the verdict needs. */
  void settle() {
    judging = false;
  }

  double ageS() {
    return count / rateHz;
  }

  double sDelayS() {
    return sPicker.delayS();
  }

  double envelopeGal() {
    return envelope.peakGal();
  }

  /** Whether the wave has set a new peak since the last reading. */
  boolean grew() {
    return grew;
  }

  Reading read(boolean bothHorizontals) {
    grew = false;
    Double azimuth = bothHorizontals ? direction.backAzimuthDeg() : null;
    return new Reading(
        ageS(),
        envelope.fit(),
        size.size(),
        azimuth,
        azimuth == null ? null : direction.slant(),
        frequency.slopeHz(),
        frequency.crossingHz(),
        frequency.crossings(),
        frequency.fastRise(),
        wide.shape(),
        low.shape(),
        sDelayS(),
        intensity.intensity());
  }

  private void prime(double ud, double ns, double ew, boolean inLead) {
    envelopeBand.next(ud);
    size.prime(ud, ns, ew);
    frequency.prime(ud);
    wide.prime(ud, ns, ew);
    low.prime(ud, ns, ew);
    sPicker.prime(ud, ns, ew);
    if (inLead) {
      direction.add(ud, ns, ew);
    }
  }
}
