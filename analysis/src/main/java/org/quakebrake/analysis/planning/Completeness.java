package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * For how many years a catalogue has been complete at each magnitude. Long silences are holes in
 * it. Where a class of magnitudes suddenly became more than twice as frequent, only the years since
 * count.
 */
final class Completeness {
  static final double DAYS_A_YEAR = 365.25;

  private static final double CLASS_WIDTH = 0.5;
  private static final double LEAST_HOLE_DAYS = 270;

  /** Chance leaves a silence of this many usual intervals once in millions of times. */
  private static final double HOLE_INTERVALS = 15;

  private static final int LEAST_TO_JUDGE_HOLES = 30;
  private static final double LEAST_COMPLETE_DAYS = 5 * DAYS_A_YEAR;

  /** The gain in log-likelihood from which a change of rate is no accident. */
  private static final double SIGNIFICANT = 7;

  private record Hole(double fromDay, double toDay) {}

  private final double firstDay;
  private final double lastDay;
  private final List<Hole> holes;

  /** For each class that was not complete from the start: the observed day since which it is. */
  private final NavigableMap<Integer, Double> since = new TreeMap<>();

  /** Takes main shocks in time order, and the days of the whole catalogue's first and last rows. */
  Completeness(List<Declustering.Entry> shocks, double firstDay, double lastDay) {
    this.firstDay = firstDay;
    this.lastDay = lastDay;
    holes = holes(shocks);
    NavigableMap<Integer, List<Declustering.Entry>> byClass =
        shocks.stream()
            .collect(
                Collectors.groupingBy(
                    shock -> classOf(shock.magnitude()), TreeMap::new, Collectors.toList()));
    // Where larger earthquakes were missed, smaller ones were too.
    double start = 0;
    for (Map.Entry<Integer, List<Declustering.Entry>> each : byClass.descendingMap().entrySet()) {
      double[] days =
          each.getValue().stream().mapToDouble(shock -> observed(shock.day())).toArray();
      for (double later = rise(days, start); later > start; later = rise(days, start)) {
        start = later;
      }
      since.put(each.getKey(), start);
    }
  }

  /** All the years that it covers, without its holes. */
  double years() {
    return observed(lastDay) / DAYS_A_YEAR;
  }

  double holeYears() {
    return (lastDay - firstDay) / DAYS_A_YEAR - years();
  }

  /** The years in which it is complete at a magnitude; one at least. */
  double years(double magnitude) {
    return Math.max(1, years() - start(magnitude) / DAYS_A_YEAR);
  }

  /** Whether a shock fell in those years. */
  boolean counts(Declustering.Entry shock) {
    return observed(shock.day()) >= start(shock.magnitude());
  }

  private double start(double magnitude) {
    Map.Entry<Integer, Double> known = since.ceilingEntry(classOf(magnitude));
    return known == null ? 0 : known.getValue();
  }

  /**
   * The likeliest day after {@code start} on which the rate more than doubled, or {@code start}.
   */
  private double rise(double[] all, double start) {
    double[] days = Arrays.stream(all).filter(day -> day >= start).toArray();
    double end = observed(lastDay);
    double best = start;
    double most = SIGNIFICANT + likelihood(days.length, end - start);
    for (int before = 0;
        before < days.length && end - days[before] >= LEAST_COMPLETE_DAYS;
        before++) {
      double earlyDays = days[before] - start;
      double lateDays = end - days[before];
      int after = days.length - before;
      double likelihood = likelihood(before, earlyDays) + likelihood(after, lateDays);
      if (2 * before * lateDays < after * earlyDays && likelihood > most) {
        most = likelihood;
        best = days[before];
      }
    }
    return best;
  }

  /** Of a Poisson process at its best rate, without the terms that cancel. */
  private static double likelihood(int count, double days) {
    return count == 0 ? 0 : count * Math.log(count / Math.max(1, days));
  }

  /** The days that the catalogue had covered by a day. */
  private double observed(double day) {
    double days = day - firstDay;
    for (Hole hole : holes) {
      days -= Math.max(0, Math.min(day, hole.toDay()) - hole.fromDay());
    }
    return days;
  }

  private List<Hole> holes(List<Declustering.Entry> shocks) {
    if (shocks.size() < LEAST_TO_JUDGE_HOLES) {
      return List.of();
    }
    List<Hole> intervals = new ArrayList<>();
    double from = firstDay;
    for (Declustering.Entry shock : shocks) {
      intervals.add(new Hole(from, shock.day()));
      from = shock.day();
    }
    intervals.add(new Hole(from, lastDay));
    double[] days =
        intervals.stream().mapToDouble(each -> each.toDay() - each.fromDay()).sorted().toArray();
    // A tenth of a Poisson process's intervals are over ln 10 times their mean.
    double usualDays = days[days.length * 9 / 10] / Math.log(10);
    double leastDays = Math.max(LEAST_HOLE_DAYS, HOLE_INTERVALS * usualDays);
    return intervals.stream().filter(each -> each.toDay() - each.fromDay() > leastDays).toList();
  }

  private static int classOf(double magnitude) {
    return (int) Math.floor(magnitude / CLASS_WIDTH + 1e-9);
  }
}
