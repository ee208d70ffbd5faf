package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.WEAK_SHAKING;

import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;

/**
 * The earthquake was real but harmless here. Wayside stations show that; failing them, the estimate
 * does.
 */
record WeakShakingRule() implements ReleaseRule {
  @Override
  public Review review(ReleaseFacts facts) {
    Wait wait = facts.waiting();
    return wait.unpassed()
        .map(doubt -> Review.keeps(WEAK_SHAKING, doubt))
        .orElseGet(
            () ->
                wait.wayside().isEmpty()
                    ? byEstimate(facts)
                    : Review.lifts(
                        WEAK_SHAKING,
                        Evidence.of("weak.measured")
                            .with("peak", wait.wayside().peakGal())
                            .with("limit", wait.limitGal())));
  }

  private static Review byEstimate(ReleaseFacts facts) {
    Reach checked = facts.checked();
    Wait wait = facts.waiting();
    if (checked == null) {
      return Review.keeps(WEAK_SHAKING, Evidence.of("weak.unchecked"));
    }
    if (checked.reaches()) {
      return Review.keeps(WEAK_SHAKING, checked.describe(Evidence.of("weak.reached")));
    }
    double predictedGal = Math.max(facts.predictedGal(), checked.predictedGal());
    if (predictedGal >= wait.limitGal()) {
      return Review.keeps(
          WEAK_SHAKING,
          Evidence.of("weak.predicted")
              .with("predicted", predictedGal)
              .with("limit", wait.limitGal()));
    }
    // The estimate can still grow, or be cut short, for as long as the stations behind it shake or
    // are silent.
    return wait.raisers()
        .doubt(wait.end(), Double.MAX_VALUE)
        .map(doubt -> Review.keeps(WEAK_SHAKING, doubt))
        .orElseGet(
            () -> Review.lifts(WEAK_SHAKING, checked.describe(Evidence.of("weak.estimated"))));
  }
}
