package org.quakebrake.formats.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.SpatialIndex;

/** Joins the parts of a line end to end, in whatever order and direction a map gives them. */
final class Joiner {
  /** The widest gap between two parts of the same line. */
  private static final double GAP_KM = 0.5;

  /**
   * How far into a part one looks to see whether it goes on or turns back along the other track.
   */
  private static final double PROBE_KM = 0.6;

  private static final double RIGHT_ANGLE_DEG = 90;
  private static final double SAME_POINT_KM = 0.01;
  private static final double STEP_KM = 0.25;

  /** A way within this distance of another for all its length is a second track, or a platform. */
  private static final double BESIDE_KM = 0.25;

  /** A part, turned so that it starts at one of its two ends. */
  private record Entry(Polyline part, Polyline turned) {}

  private final SpatialIndex<Entry> entries;
  private final Set<Polyline> used = new HashSet<>();

  private Joiner(List<Polyline> parts) {
    entries =
        SpatialIndex.ofPoints(
            parts.stream()
                .flatMap(part -> Stream.of(new Entry(part, part), new Entry(part, part.reversed())))
                .toList(),
            entry -> entry.turned().start());
  }

  /** The unbroken ways that the parts make, the longest first. */
  static List<Polyline> join(List<Polyline> parts) {
    Joiner joiner = new Joiner(parts);
    List<Polyline> ways = new ArrayList<>();
    for (Polyline part : longestFirst(parts)) {
      if (joiner.used.add(part)) {
        ways.add(joiner.extended(joiner.extended(part).reversed()).reversed());
      }
    }
    return longestFirst(ways);
  }

  /** Whether a way adds nothing to some others. */
  static boolean liesBeside(Polyline way, List<Polyline> others) {
    return way.steps(STEP_KM)
        .mapToObj(way::at)
        .allMatch(
            place ->
                others.stream().anyMatch(other -> other.nearest(place).offsetKm() <= BESIDE_KM));
  }

  private Polyline extended(Polyline start) {
    List<Position> points = new ArrayList<>(start.points());
    for (Optional<Entry> next = next(start); next.isPresent(); next = next(next.get().turned())) {
      used.add(next.get().part());
      List<Position> more = next.get().turned().points();
      points.addAll(
          more.subList(more.get(0).equals(points.get(points.size() - 1)) ? 1 : 0, more.size()));
    }
    return new Polyline(points);
  }

  /** The nearest part that goes on from the last; at a junction, the straightest. */
  private Optional<Entry> next(Polyline last) {
    Position end = last.end();
    Position behind = last.at(last.lengthKm() - PROBE_KM);
    return entries.near(end, GAP_KM).stream()
        .filter(
            entry -> !used.contains(entry.part()) && turnDeg(behind, end, entry) < RIGHT_ANGLE_DEG)
        .min(
            Comparator.comparingLong(
                    (Entry entry) ->
                        Math.round(entry.turned().start().distanceKm(end) / SAME_POINT_KM))
                .thenComparingDouble(entry -> turnDeg(behind, end, entry)));
  }

  private static double turnDeg(Position behind, Position end, Entry next) {
    return Math.abs(
        180 - Math.abs(end.azimuthDeg(behind) - end.azimuthDeg(next.turned().at(PROBE_KM))));
  }

  private static List<Polyline> longestFirst(List<Polyline> ways) {
    return ways.stream().sorted(Comparator.comparingDouble(Polyline::lengthKm).reversed()).toList();
  }
}
