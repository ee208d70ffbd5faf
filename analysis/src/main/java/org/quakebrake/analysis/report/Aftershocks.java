package org.quakebrake.analysis.report;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.shaking.FaultLine;
import org.quakebrake.core.source.SourceEstimate;

/** Finds the alerts that one report is about. */
public final class Aftershocks {
  /** How far on either side of an alert its incident is looked for. */
  public static final Duration REACH = Duration.ofDays(30);

  private static final Duration SEQUENCE = Duration.ofHours(24);
  private static final double LEAST_ZONE_KM = 100;

  /** An alert's holds, and when the last of their segments was back at full speed. */
  public record Effect(List<Hold> holds, Instant until) {
    public static Effect of(Alert alert, List<Hold> holds, List<Delivery> orders, Instant now) {
      return new Effect(
          holds,
          holds.stream()
              .map(hold -> TimeLost.releaseAfter(hold, orders).orElse(now))
              .reduce(alert.opened(), Seconds::later));
    }

    private boolean sharesASegmentWith(Effect other) {
      return holds.stream()
          .anyMatch(
              hold -> other.holds.stream().anyMatch(its -> its.segment().equals(hold.segment())));
    }
  }

  private Aftershocks() {}

  /**
   * The alert with the earthquakes around it, oldest first. An earlier one belongs to it if it was
   * near, and track that it stopped was not yet back at full speed. So does a later one that held
   * track of the incident again, or that was near and came before the incident's end, or that was
   * near, no larger, and came within a day.
   *
   * @param around oldest first, with {@code asked} among them
   */
  public static List<Alert> of(Alert asked, List<Alert> around, Function<Alert, Effect> effects) {
    int place = around.stream().map(Alert::id).toList().indexOf(asked.id());
    Alert first = asked;
    int start = place;
    for (int i = place - 1; i >= 0; i--) {
      Alert earlier = around.get(i);
      if (areNear(earlier, asked) && effects.apply(earlier).until().isAfter(first.opened())) {
        first = earlier;
        start = i;
      }
    }
    List<Alert> found = new ArrayList<>(List.of(first));
    Alert main = first;
    Instant end = effects.apply(first).until();
    for (Alert later : around.subList(start + 1, around.size())) {
      boolean meanwhile = later.opened().isBefore(end);
      boolean follows =
          later.opened().isBefore(main.opened().plus(SEQUENCE))
              && Incident.size(later) <= Incident.size(main);
      if (later.id().equals(asked.id())
          || ((meanwhile || follows)
              && later.reason() != ReleaseReason.NOISE
              && areNear(main, later))
          || (meanwhile
              && found.stream()
                  .anyMatch(one -> effects.apply(one).sharesASegmentWith(effects.apply(later))))) {
        found.add(later);
        main = Incident.size(later) > Incident.size(main) ? later : main;
        end = Seconds.later(end, effects.apply(later).until());
      }
    }
    return found;
  }

  /**
   * Whether, at that time, one of the holds had stopped the segment and it was not yet released.
   */
  public static boolean disrupted(
      String segment, Instant time, List<Hold> holds, List<Delivery> orders) {
    return holds.stream()
        .filter(hold -> hold.segment().equals(segment) && !hold.began().isAfter(time))
        .anyMatch(hold -> TimeLost.releaseAfter(hold, orders).filter(time::isAfter).isEmpty());
  }

  /** Aftershocks lie within about the fault's length. */
  private static boolean areNear(Alert one, Alert other) {
    SourceEstimate first = one.estimate();
    SourceEstimate second = other.estimate();
    return first != null
        && second != null
        && first.epicentre().distanceKm(second.epicentre())
            <= Math.max(
                LEAST_ZONE_KM, FaultLine.usualKm(Math.max(first.magnitude(), second.magnitude())));
  }
}
