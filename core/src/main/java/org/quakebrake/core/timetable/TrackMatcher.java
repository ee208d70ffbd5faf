package org.quakebrake.core.timetable;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

/**
 * Finds the timetable's track under a segment, although the two may be drawn from different maps.
 */
final class TrackMatcher {
  private static final double STEP_KM = 0.25;

  /** Two drawn lines that differ by less than this are equally near. */
  private static final double TIE_KM = 0.1;

  /** The timetable covers a segment if it has track under this share of it. */
  private static final double COVERED_SHARE = 0.95;

  /** The part of a link that lies in a segment, {@code offsetKm} from it on average. */
  record Overlap(String segment, TrackLink link, double fromKm, double toKm, double offsetKm) {}

  record Match(List<Overlap> overlaps, boolean covered) {}

  private record Hit(TrackLink link, Polyline.Passing passing) {}

  private final SpatialIndex<TrackLink> links;
  private final Segments segments;
  private final double toleranceKm;

  TrackMatcher(TrackNetwork track, Segments segments, double toleranceKm) {
    this.links = SpatialIndex.ofWays(track.links(), TrackLink::way);
    this.segments = segments;
    this.toleranceKm = toleranceKm;
  }

  Match match(Segment segment) {
    Polyline way = segments.way(segment.id()).orElseThrow();
    List<List<Hit>> hits =
        way.steps(STEP_KM).mapToObj(km -> hits(segment, way.at(km), way.slackKm(km))).toList();
    Map<TrackLink, List<Hit>> byLink =
        hits.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Hit::link, LinkedHashMap::new, Collectors.toList()));
    List<Overlap> overlaps =
        byLink.values().stream()
            .map(its -> overlap(segment, its))
            .filter(overlap -> isMoreThanATouch(overlap, way))
            .toList();
    long onTrack = hits.stream().filter(its -> !its.isEmpty()).count();
    return new Match(overlaps, !overlaps.isEmpty() && onTrack >= COVERED_SHARE * hits.size());
  }

  /**
   * The links under one place of a segment: the nearest, and any that no other segment is nearer
   * to.
   */
  private List<Hit> hits(Segment segment, Position place, double slackKm) {
    List<Hit> near =
        links.near(place, toleranceKm + slackKm).stream()
            .map(link -> new Hit(link, link.way().nearest(place)))
            .filter(
                hit ->
                    hit.passing().offsetKm()
                        <= toleranceKm
                            + slackKm
                            + hit.link().way().slackKm(hit.passing().alongKm()))
            .toList();
    double leastKm = near.stream().mapToDouble(hit -> hit.passing().offsetKm()).min().orElse(0);
    return near.stream()
        .filter(
            hit ->
                hit.passing().offsetKm() <= Math.min(toleranceKm, leastKm + TIE_KM)
                    || belongsTo(segment, hit))
        .toList();
  }

  private boolean belongsTo(Segment segment, Hit hit) {
    Position onTrack = hit.link().way().at(hit.passing().alongKm());
    double ownKm = segments.distanceKm(segment.id(), onTrack);
    return ownKm <= TIE_KM || segments.within(onTrack, ownKm - TIE_KM).isEmpty();
  }

  /** A link that only meets the segment at a station, or crosses it, brings no trains into it. */
  private boolean isMoreThanATouch(Overlap overlap, Polyline way) {
    double shorterKm = Math.min(way.lengthKm(), overlap.link().way().lengthKm());
    return overlap.toKm() - overlap.fromKm() >= Math.min(toleranceKm, shorterKm / 2);
  }

  private static Overlap overlap(Segment segment, List<Hit> hits) {
    DoubleSummaryStatistics along =
        hits.stream().mapToDouble(hit -> hit.passing().alongKm()).summaryStatistics();
    double offsetKm =
        hits.stream().mapToDouble(hit -> hit.passing().offsetKm()).average().orElse(0);
    return new Overlap(segment.id(), hits.get(0).link(), along.getMin(), along.getMax(), offsetKm);
  }
}
