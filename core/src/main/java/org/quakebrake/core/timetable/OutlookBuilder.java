package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Gathers the trains' times in one segment into its outlook for a window of time. */
final class OutlookBuilder {
  private static final Duration HORIZON = Duration.ofDays(2);

  private final Instant from;
  private final Instant to;
  private Instant horizon;
  private Outlook.@Nullable Busy busy;
  private @Nullable Instant next;

  OutlookBuilder(Instant from, Instant to) {
    this.from = from;
    this.to = to;
    this.horizon = to.plus(HORIZON);
  }

  /** No train that enters after this can change the outlook. */
  Instant horizon() {
    return horizon;
  }

  /** Takes in a train that enters the segment no earlier, and leaves it no later, than this. */
  void see(String train, Instant enters, Instant leaves) {
    if (leaves.isBefore(from) || !enters.isBefore(horizon)) {
      return;
    }
    horizon = enters;
    if (enters.isAfter(to)) {
      next = enters;
    } else {
      busy = new Outlook.Busy(train, enters);
    }
  }

  Outlook outlook() {
    return busy != null ? busy : new Outlook.Clear(next);
  }
}
