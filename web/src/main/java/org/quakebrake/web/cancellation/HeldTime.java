package org.quakebrake.web.cancellation;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.geo.Seconds;

/** How often and how long at least one of some holds stood. Holds that overlap are one stop. */
public record HeldTime(int stops, double minutes) {
  /** Counts nothing before {@code from}, and a standing hold up to {@code now}. */
  public static HeldTime of(List<Hold> holds, Instant from, Instant now) {
    int stops = 0;
    double seconds = 0;
    Instant counted = from;
    for (Hold hold : holds.stream().sorted(Comparator.comparing(Hold::began)).toList()) {
      Lift lift = hold.lift();
      Instant end = lift == null ? now : lift.at();
      if (stops == 0 || hold.began().isAfter(counted)) {
        stops++;
      }
      seconds += Math.max(0, Seconds.between(Seconds.later(counted, hold.began()), end));
      counted = Seconds.later(counted, end);
    }
    return new HeldTime(stops, seconds / 60);
  }
}
