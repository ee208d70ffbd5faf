package org.quakebrake.analysis.drill;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;

/**
 * Who did what in a drill, and how soon. Times ending in S count from the earthquake's origin.
 *
 * @param firstStopS the first stop since the origin
 * @param stops in the order in which they began
 * @param people each person's actions by kind, in the order in which they first took them
 * @param actions earliest first
 */
public record Debrief(
    Drill drill,
    @Nullable Double firstStopS,
    List<Stoppage> stops,
    List<Tally> people,
    List<Deed> actions) {

  /**
   * An unbroken time in which a segment was held.
   *
   * @param liftedS missing if it was still held when the drill ended
   * @param liftedBy the dispatcher, unless a rule lifted its last hold
   */
  public record Stoppage(
      String segment,
      StopReason reason,
      double stoppedS,
      @Nullable Double liftedS,
      @Nullable ReleaseReason liftReason,
      @Nullable String liftedBy) {}

  /** One thing that someone did, or tried, as the audit log has it. */
  public record Deed(
      double atS, String who, String action, String subject, String detail, boolean refused) {}

  /** How often one person took one kind of action. */
  public record Tally(
      String who, String action, int times, int refused, double firstS, double lastS) {}

  /** Takes the holds that stood during the drill, and what was done in it; earliest first. */
  public static Debrief of(Drill drill, List<Hold> holds, List<Deed> actions) {
    List<Stoppage> stops = stoppages(drill, holds);
    Map<List<String>, List<Deed>> byKind =
        actions.stream()
            .collect(
                Collectors.groupingBy(
                    deed -> List.of(deed.who(), deed.action()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Debrief(
        drill,
        holds.stream()
            .filter(hold -> hold.reason() != StopReason.DISPATCHER)
            .map(hold -> seconds(drill, hold.began()))
            .filter(seconds -> seconds >= 0)
            .findFirst()
            .orElse(null),
        stops,
        byKind.values().stream().map(Debrief::tally).toList(),
        actions);
  }

  /** From the origin, to a tenth. */
  public static double seconds(Drill drill, Instant time) {
    return Math.round(10 * Seconds.between(drill.origin(), time)) / 10.0;
  }

  /** Seconds from the origin as minutes and seconds, such as {@code 2:05.3} or {@code -1:30.0}. */
  public static String spell(double seconds) {
    long tenths = Math.round(Math.abs(seconds) * 10);
    return String.format(
        Locale.ROOT, "%s%d:%04.1f", seconds < 0 ? "-" : "", tenths / 600, tenths % 600 / 10.0);
  }

  public long stillHeld() {
    return stops.stream().filter(stop -> stop.liftedS() == null).count();
  }

  private static Tally tally(List<Deed> alike) {
    Deed first = alike.get(0);
    return new Tally(
        first.who(),
        first.action(),
        alike.size(),
        (int) alike.stream().filter(Deed::refused).count(),
        first.atS(),
        alike.get(alike.size() - 1).atS());
  }

  private static List<Stoppage> stoppages(Drill drill, List<Hold> holds) {
    List<Stoppage> stops = new ArrayList<>();
    Map<String, Integer> newest = new HashMap<>();
    for (Hold hold : holds) {
      Stoppage own = stoppage(drill, hold);
      Integer index = newest.get(hold.segment());
      if (index == null || own.stoppedS() > endOf(stops.get(index))) {
        newest.put(hold.segment(), stops.size());
        stops.add(own);
      } else if (endOf(own) > endOf(stops.get(index))) {
        Stoppage first = stops.get(index);
        stops.set(
            index,
            new Stoppage(
                first.segment(),
                first.reason(),
                first.stoppedS(),
                own.liftedS(),
                own.liftReason(),
                own.liftedBy()));
      }
    }
    return stops;
  }

  private static Stoppage stoppage(Drill drill, Hold hold) {
    Lift lift = hold.lift();
    double stoppedS = seconds(drill, hold.began());
    return lift == null || (drill.ended() != null && !lift.at().isBefore(drill.ended()))
        ? new Stoppage(hold.segment(), hold.reason(), stoppedS, null, null, null)
        : new Stoppage(
            hold.segment(),
            hold.reason(),
            stoppedS,
            seconds(drill, lift.at()),
            lift.reason(),
            lift.by());
  }

  private static double endOf(Stoppage stop) {
    return Objects.requireNonNullElse(stop.liftedS(), Double.POSITIVE_INFINITY);
  }
}
