package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;

/**
 * A segment as the trials see it. It reaches its limit when any of its places does.
 *
 * @param index its place among the railway's segments
 * @param places the middles of its equal parts, which are 10 km long at most
 */
record PlannedSegment(int index, Segment segment, double logLimit, List<PlanPlaces.Place> places) {
  private static final double PART_KM = 10;

  static List<PlannedSegment> of(RailwayConfiguration railway, PlanPlaces ground) {
    List<PlannedSegment> all = new ArrayList<>();
    for (Segment segment : railway.segments().all()) {
      Polyline way = railway.segments().way(segment.id()).orElseThrow();
      int parts = Math.max(1, (int) Math.ceil(way.lengthKm() / PART_KM));
      all.add(
          new PlannedSegment(
              all.size(),
              segment,
              Math.log10(railway.limitGal(segment)),
              IntStream.range(0, parts)
                  .mapToObj(part -> ground.at(way.at((part + 0.5) * way.lengthKm() / parts)))
                  .toList()));
    }
    return all;
  }

  static List<Position> track(List<PlannedSegment> segments) {
    return segments.stream()
        .flatMap(segment -> segment.places().stream())
        .map(PlanPlaces.Place::position)
        .toList();
  }
}
