package org.quakebrake.core.synthetic;

import java.time.Instant;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/** The samples of one station that are being made. */
public final class SampleBlock {
  /** Makes one sample, {@code t} seconds into a disturbance. */
  interface Sampler {
    void at(int sample, double t);
  }

  /** Keeps rounding from deciding on which side of a sample a disturbance starts. */
  private static final double SLACK_SAMPLES = 1e-3;

  private final Station station;
  private final Frame frame;
  private final long seed;
  private final double siteGain;

  SampleBlock(Station station, Frame frame, long seed, double siteGain) {
    this.station = station;
    this.frame = frame;
    this.seed = seed;
    this.siteGain = siteGain;
  }

  Station station() {
    return station;
  }

  double rateHz() {
    return frame.rateHz();
  }

  double siteGain() {
    return siteGain;
  }

  Octaves octaves(long source) {
    return new Octaves(Octaves.scramble(seed + source), rateHz());
  }

  boolean overlaps(Instant from, double seconds) {
    return from.isBefore(frame.end()) && Seconds.between(from, frame.start()) < seconds;
  }

  /** Calls the sampler for each sample in the given time, if this is the station's stretch. */
  void during(String stationId, Instant from, double seconds, Sampler sampler) {
    if (!station.id().equals(stationId)) {
      return;
    }
    double startS = Seconds.between(from, frame.start());
    int first = (int) Math.max(0, Math.ceil(-startS * rateHz() - SLACK_SAMPLES));
    int end =
        (int) Math.min(frame.length(), Math.ceil((seconds - startS) * rateHz() - SLACK_SAMPLES));
    for (int sample = first; sample < end; sample++) {
      sampler.at(sample, Math.max(0, startS + sample / rateHz()));
    }
  }

  void add(int sample, double up, double north, double east) {
    frame.ud()[sample] += up;
    frame.ns()[sample] += north;
    frame.ew()[sample] += east;
  }
}
