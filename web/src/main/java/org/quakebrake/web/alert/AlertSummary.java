package org.quakebrake.web.alert;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.web.cancellation.HeldTime;

/** An alert with its holds, as a line of the list. */
public record AlertSummary(Alert alert, List<Hold> holds) {
  /** The segments that it held. */
  public List<String> segments() {
    return holds.stream().map(Hold::segment).distinct().toList();
  }

  /** Why it was cancelled, and why its holds were lifted. */
  public List<ReleaseReason> reasons() {
    return Stream.concat(
            Stream.ofNullable(alert.reason()),
            holds.stream().map(Hold::lift).filter(Objects::nonNull).map(Lift::reason))
        .distinct()
        .toList();
  }

  /** Whether one safety rule answered for every release rule, so that it need be told only once. */
  public boolean hasOneFinding(Hold hold) {
    return hold.reviews().size() > 1
        && hold.reviews().stream().map(Review::evidence).distinct().count() == 1;
  }

  /** How long any of its holds stood; missing with no hold, and while one stands. */
  public @Nullable Double minutesStopped() {
    if (holds.isEmpty() || holds.stream().anyMatch(Hold::stands)) {
      return null;
    }
    return HeldTime.of(holds, Instant.MIN, Instant.MAX).minutes();
  }
}
