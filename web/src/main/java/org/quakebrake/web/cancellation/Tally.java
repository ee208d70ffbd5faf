package org.quakebrake.web.cancellation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.ejb.control.PastOrder;

/**
 * The holds of one span of time, added up.
 *
 * @param tallestBar the most holds that one reason lifted in one bar
 * @param segments the longest stopped first
 * @param lifted newest first
 */
public record Tally(
    Instant from,
    Instant to,
    List<Trend> trends,
    long tallestBar,
    List<Stoppage> segments,
    List<LiftedHolds> lifted) {
  /** How many holds one reason lifted, bar by bar. */
  public record Trend(ReleaseReason reason, List<Bar> bars) {
    public long total() {
      return bars.stream().mapToLong(Bar::count).sum();
    }
  }

  /** The holds lifted from {@code start} until the next bar. */
  public record Bar(Instant start, long count) {}

  /** How often and how long one segment stood. Holds that overlap are one stop. */
  public record Stoppage(String segment, int stops, double minutes) {}

  static Tally of(List<Hold> holds, List<PastOrder> releases, List<Instant> starts, Instant now) {
    Instant from = starts.get(0);
    List<Hold> lifted =
        holds.stream()
            .filter(hold -> hold.lift() != null && !hold.lift().at().isBefore(from))
            .toList();
    List<Trend> trends =
        Stream.of(ReleaseReason.values()).map(reason -> trend(reason, lifted, starts)).toList();
    List<Stoppage> segments =
        holds.stream().collect(Collectors.groupingBy(Hold::segment)).values().stream()
            .map(ofSegment -> stoppage(ofSegment, from, now))
            .sorted(
                Comparator.comparingDouble(Stoppage::minutes)
                    .reversed()
                    .thenComparing(Stoppage::segment))
            .collect(Collectors.toCollection(ArrayList::new));
    long tallest =
        trends.stream()
            .flatMap(trend -> trend.bars().stream())
            .mapToLong(Bar::count)
            .max()
            .orElse(0);
    return new Tally(
        from, now, trends, tallest, segments, new ArrayList<>(LiftedHolds.of(lifted, releases)));
  }

  public double minutes() {
    return segments.stream().mapToDouble(Stoppage::minutes).sum();
  }

  public int stops() {
    return segments.stream().mapToInt(Stoppage::stops).sum();
  }

  public long liftedByRule() {
    return trends.stream()
        .filter(trend -> trend.reason() != ReleaseReason.DISPATCHER)
        .mapToLong(Trend::total)
        .sum();
  }

  public long liftedByHand() {
    return trends.stream().mapToLong(Trend::total).sum() - liftedByRule();
  }

  private static Trend trend(ReleaseReason reason, List<Hold> lifted, List<Instant> starts) {
    NavigableMap<Instant, Long> counts = new TreeMap<>();
    starts.forEach(start -> counts.put(start, 0L));
    lifted.stream()
        .map(Hold::lift)
        .filter(Objects::nonNull)
        .filter(lift -> lift.reason() == reason)
        .forEach(lift -> counts.merge(counts.floorKey(lift.at()), 1L, Long::sum));
    return new Trend(
        reason,
        counts.entrySet().stream().map(bar -> new Bar(bar.getKey(), bar.getValue())).toList());
  }

  private static Stoppage stoppage(List<Hold> holds, Instant from, Instant now) {
    HeldTime held = HeldTime.of(holds, from, now);
    return new Stoppage(holds.get(0).segment(), held.stops(), held.minutes());
  }
}
