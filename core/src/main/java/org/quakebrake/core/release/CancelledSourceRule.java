package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.SOURCE_CANCELLED;

import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;

/** Lifts a hold when JMA has cancelled its warning, and no station confirms it. */
record CancelledSourceRule() implements ReleaseRule {
  @Override
  public Review review(ReleaseFacts facts) {
    if (facts.jma() != ReleaseFacts.Jma.CANCELLED) {
      return Review.keeps(SOURCE_CANCELLED, Evidence.of("source.not_cancelled"));
    }
    return facts.stations() > 0
        ? Review.keeps(
            SOURCE_CANCELLED, Evidence.of("source.confirmed").with("stations", facts.stations()))
        : Review.lifts(SOURCE_CANCELLED, Evidence.of("source.cancelled"));
  }
}
