package org.quakebrake.core.source;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.StationEstimate;

/**
 * Finds the first picks that are noise or a tiny foreshock. Among few picks, one of these would
 * drag the epicentre towards itself.
 */
final class FalseStarts {
  private static final int COMPARED = 8;
  private static final int BURST_PICKS = 5;
  private static final double BURST_S = 1;
  private static final double LULL_S = 2.5;
  private static final double SMALLER_BY_MAGNITUDE = 1;
  private static final double STATION_ERROR = 0.3;

  private FalseStarts() {}

  /** The picks, in the order of their onsets, from the first that belongs with the rest. */
  static List<Pick> dropped(List<Pick> all) {
    List<Pick> picks = withoutDwarfed(all);
    double largest =
        picks.stream()
            .limit(COMPARED)
            .map(Pick::estimate)
            .filter(Objects::nonNull)
            .mapToDouble(StationEstimate::magnitude)
            .max()
            .orElse(0);
    int first = burst(picks);
    while (first < picks.size() - 1 && isFaint(picks.get(first), largest)) {
      first++;
    }
    return picks.subList(first, picks.size());
  }

  /**
   * Where two of a few stations read a large earthquake, one that reads a far smaller one may be
   * looking at another, and must not move or shrink it (rule 10).
   */
  private static List<Pick> withoutDwarfed(List<Pick> all) {
    if (all.size() < 3 || all.size() > COMPARED) {
      return all;
    }
    double[] magnitudes =
        all.stream()
            .map(Pick::estimate)
            .mapToDouble(own -> own == null ? 0 : own.magnitude())
            .sorted()
            .toArray();
    double second = magnitudes[magnitudes.length - 2];
    return second < PhaseAssociation.LARGE_MAGNITUDE
        ? all
        : all.stream().filter(pick -> !isFaint(pick, second - STATION_ERROR)).toList();
  }

  private static boolean isFaint(Pick pick, double largestMagnitude) {
    StationEstimate own = pick.estimate();
    return own != null && own.magnitude() < largestMagnitude - SMALLER_BY_MAGNITUDE;
  }

  /**
   * The first pick of a burst that follows a lull, or else 0. A spreading wave reaches stations at
   * a steadily growing rate, so a few picks, a lull and then many at once are not one wave.
   */
  private static int burst(List<Pick> picks) {
    for (int first = Math.min(COMPARED, picks.size() - BURST_PICKS); first > 0; first--) {
      Instant onset = picks.get(first).onset();
      int last = first + Math.max(BURST_PICKS, first) - 1;
      if (last < picks.size()
          && Seconds.between(picks.get(first - 1).onset(), onset) >= LULL_S
          && Seconds.between(onset, picks.get(last).onset()) <= BURST_S) {
        return first;
      }
    }
    return 0;
  }
}
