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
    if (!wait.wayside().isEmpty()) {
      return Review.lifts(
          WEAK_SHAKING,
          Evidence.of("weak.measured")
              .with("peak", wait.wayside().peakGal())
              .with("limit", wait.limitGal()));
    }
    Reach checked = facts.checked();
    if (checked == null) {
      return Review.keeps(WEAK_SHAKING, Evidence.of("weak.unchecked"));
    }
    return checked.reaches()
        ? Review.keeps(WEAK_SHAKING, checked.describe(Evidence.of("weak.reached")))
        : Review.lifts(WEAK_SHAKING, checked.describe(Evidence.of("weak.estimated")));
  }
}
