package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.DISTANCE_MISMATCH;

import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;

/** The published S-wave rule: an estimate is not trusted if its two distances are far apart. */
record DistanceRule(double ratioLimit, boolean guarded) implements ReleaseRule {
  @Override
  public Review review(ReleaseFacts facts) {
    SWaveCheck check = facts.sWave();
    Reach checked = facts.checked();
    if (check == null || checked == null) {
      return Review.keeps(DISTANCE_MISMATCH, Evidence.of("no_s_wave"));
    }
    if (check.ratio() < ratioLimit) {
      return Review.keeps(DISTANCE_MISMATCH, describe("distance.agrees", check));
    }
    if (!guarded) {
      return Review.lifts(DISTANCE_MISMATCH, describe("distance.unguarded", check));
    }
    if (checked.reaches()) {
      return Review.keeps(
          DISTANCE_MISMATCH, checked.describe(describe("distance.still_reaches", check)));
    }
    return Review.lifts(DISTANCE_MISMATCH, checked.describe(describe("distance.mismatch", check)));
  }

  private Evidence describe(String finding, SWaveCheck check) {
    return Evidence.of(finding)
        .with("station", check.station())
        .with("p_km", check.pDistanceKm())
        .with("s_km", check.sDistanceKm())
        .with("ratio", check.ratio())
        .with("limit", ratioLimit);
  }
}
