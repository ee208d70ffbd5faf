package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.shaking.FaultLine;

/**
 * Keeps the largest earthquake of each sequence, by Gardner and Knopoff's windows in distance and
 * time. A row that is repeated, or that another agency gives too, falls in its twin's window.
 */
final class Declustering {
  /** Foreshocks, and shocks nearly as large as the main one, count for this long at most. */
  private static final double SHORT_DAYS = 90;

  private static final double NEARLY_AS_LARGE = 0.45;

  /** A catalogued earthquake that has a magnitude. Its time counts in days from 1970. */
  record Entry(double day, Position epicentre, double depthKm, double magnitude) {}

  private static final Comparator<Entry> IN_TIME =
      Comparator.comparingDouble(Entry::day)
          .thenComparingDouble(entry -> entry.epicentre().latitude())
          .thenComparingDouble(entry -> entry.epicentre().longitude())
          .thenComparingDouble(Entry::depthKm)
          .thenComparingDouble(Entry::magnitude);

  private Declustering() {}

  /** In time order, whatever the order of the entries. */
  static List<Entry> mainShocks(Collection<Entry> entries) {
    List<Entry> all = entries.stream().sorted(IN_TIME).toList();
    UnitVector[] places =
        all.stream().map(entry -> UnitVector.of(entry.epicentre())).toArray(UnitVector[]::new);
    List<Integer> largestFirst =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -all.get(index).magnitude()))
            .toList();
    boolean[] judged = new boolean[all.size()];
    List<Entry> kept = new ArrayList<>();
    for (int index : largestFirst) {
      if (!judged[index]) {
        judged[index] = true;
        kept.add(all.get(index));
        claim(all, places, index, -1, judged);
        claim(all, places, index, 1, judged);
      }
    }
    kept.sort(IN_TIME);
    return kept;
  }

  /** Marks what belongs to a main shock, going back in time or forwards. */
  private static void claim(
      List<Entry> all, UnitVector[] places, int index, int step, boolean[] judged) {
    Entry main = all.get(index);
    double km = windowKm(main.magnitude());
    double days = Math.min(windowDays(main.magnitude()), step < 0 ? SHORT_DAYS : Double.MAX_VALUE);
    for (int other = index + step; other >= 0 && other < all.size(); other += step) {
      double apartDays = Math.abs(all.get(other).day() - main.day());
      if (apartDays > days) {
        return;
      }
      judged[other] |=
          (apartDays <= SHORT_DAYS
                  || all.get(other).magnitude() < main.magnitude() - NEARLY_AS_LARGE)
              && places[index].chordKm(places[other]) <= km;
    }
  }

  /** The published window is shorter than the fault of a great earthquake. */
  private static double windowKm(double magnitude) {
    return Math.max(
        Math.pow(10, 0.1238 * magnitude + 0.983), Math.min(400, FaultLine.usualKm(magnitude) / 2));
  }

  private static double windowDays(double magnitude) {
    return Math.pow(10, magnitude >= 6.5 ? 0.032 * magnitude + 2.7389 : 0.5409 * magnitude - 0.547);
  }
}
