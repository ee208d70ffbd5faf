package org.quakebrake.analysis.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The sums over some compared stops.
 *
 * @param lostAtLimit the lost stops of segments where the base settings' limit was measured
 */
public record StopTotals(int gained, int lost, int lostAtLimit, Side base, Side other) {
  /**
   * The sums for one set of settings.
   *
   * @param standing the stops that still stand when the data ends
   * @param medianWarningS over the stops that both sides give
   */
  public record Side(
      int stops, int standing, double minutesStopped, @Nullable Double medianWarningS) {}

  public static StopTotals of(List<ComparedStop> stops) {
    return new StopTotals(
        count(stops, stop -> stop.base() == null),
        count(stops, stop -> stop.other() == null),
        count(stops, stop -> stop.other() == null && stop.atLimit()),
        side(stops, ComparedStop::base),
        side(stops, ComparedStop::other));
  }

  private static Side side(
      List<ComparedStop> stops, Function<ComparedStop, ComparedStop.@Nullable Side> which) {
    List<ComparedStop.Side> given = new ArrayList<>();
    List<Double> warnings = new ArrayList<>();
    for (ComparedStop stop : stops) {
      ComparedStop.Side side = which.apply(stop);
      if (side != null) {
        given.add(side);
        if (stop.base() != null && stop.other() != null && side.warningS() != null) {
          warnings.add(side.warningS());
        }
      }
    }
    Collections.sort(warnings);
    int count = warnings.size();
    return new Side(
        given.size(),
        count(given, ComparedStop.Side::standing),
        StopMatcher.round(given.stream().mapToDouble(ComparedStop.Side::minutesStopped).sum(), 2),
        count == 0
            ? null
            : StopMatcher.round((warnings.get((count - 1) / 2) + warnings.get(count / 2)) / 2, 1));
  }

  private static <T> int count(List<T> items, Predicate<T> which) {
    return (int) items.stream().filter(which).count();
  }
}
