package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;

import java.time.Instant;
import java.util.Locale;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;

/** Lifts a hold, after the S check, where no train is in the segment or due soon. */
record TimetableRule(Traffic traffic, double dueMin, double nearLimitShare, boolean guarded)
    implements ReleaseRule {

  @Override
  public Review review(ReleaseFacts facts) {
    SWaveCheck check = facts.sWave();
    if (check == null) {
      return Review.keeps(NO_TRAINS, Evidence.of("no_s_wave"));
    }
    Wait wait = facts.waiting();
    // A train that the stop caught is still there, so the search starts at the stop.
    Outlook outlook =
        traffic.outlook(
            facts.segment().id(),
            facts.stoppedSince(),
            Seconds.after(wait.now(), dueMin * 60),
            wait.now());
    if (outlook instanceof Outlook.Unknown unknown) {
      return Review.keeps(
          NO_TRAINS, Evidence.of("trains." + unknown.doubt().name().toLowerCase(Locale.ROOT)));
    }
    if (outlook instanceof Outlook.Busy busy) {
      return Review.keeps(
          NO_TRAINS, Evidence.of("trains.running").with("train", busy.train()).with("due", dueMin));
    }

    if (guarded && stillMeasuring(facts)) {
      return Review.keeps(NO_TRAINS, Evidence.of("trains.measuring"));
    }
    Instant next = ((Outlook.Clear) outlook).nextTrain();
    return Review.lifts(
        NO_TRAINS,
        next == null
            ? Evidence.of("trains.none").with("due", dueMin)
            : Evidence.of("trains.none_until")
                .with("due", dueMin)
                .with("minutes", Seconds.between(wait.now(), next) / 60));
  }

  /** Whether a release now might be followed, seconds later, by a stop for measured shaking. */
  private boolean stillMeasuring(ReleaseFacts facts) {
    Wait wait = facts.waiting();
    if (!wait.wayside().isEmpty() && wait.now().isBefore(wait.sArrival())) {
      return true;
    }
    return wait.wayside().anyWorking() && nearLimit(facts) && !wait.measuredCalm();
  }

  private boolean nearLimit(ReleaseFacts facts) {
    double expectedGal =
        Math.max(
            facts.predictedGal(), facts.checked() == null ? 0 : facts.checked().predictedGal());
    return facts.reached()
        || Math.max(expectedGal, facts.waiting().wayside().peakGal())
            >= nearLimitShare * facts.waiting().limitGal();
  }
}
