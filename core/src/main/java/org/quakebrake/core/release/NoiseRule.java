package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.NOISE;

import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Seconds;

/** A lone trigger that no S wave follows was not an earthquake. */
record NoiseRule() implements ReleaseRule {
  @Override
  public Review review(ReleaseFacts facts) {
    if (facts.confirmed()) {
      return Review.keeps(NOISE, facts.confirmation());
    }
    if (facts.sWave() != null) {
      return Review.keeps(
          NOISE, Evidence.of("noise.s_wave").with("station", facts.sWave().station()));
    }
    if (facts.waiting().raisers().isEmpty()) {
      return Review.keeps(NOISE, Evidence.of("noise.no_trigger"));
    }
    return Review.lifts(
        NOISE,
        Evidence.of("noise.alone")
            .with("seconds", Seconds.between(facts.stoppedSince(), facts.waiting().now()))
            .with("peak", facts.waiting().raisers().peakGal()));
  }
}
