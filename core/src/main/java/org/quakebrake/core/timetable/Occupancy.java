package org.quakebrake.core.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.timetable.TrackMatcher.Overlap;

/** Which timetabled trains run through each segment, and when. */
final class Occupancy {
  /** Parts of a course in one segment that lie closer than this are one passage. */
  static final double SEAM_KM = 1;

  /** Offsets are compared in steps of this, so that rounding never picks a train's segment. */
  private static final double OFFSET_STEP_KM = 0.0001;

  /** A vehicle with no trip update is followed for this long from where it was seen. */
  private static final double FOLLOWED_S = 3600;

  /** The part of a course that lies in a segment. */
  record Extent(double fromKm, double toKm) {}

  /** A trip's time in a segment, in seconds of its service day. */
  record Passage(Trip trip, double entersS, double leavesS) {}

  /** A segment's trains, and the spans of the calendars that they run by. */
  record Use(List<Passage> passages, List<Validity> spans) {}

  private final Timetable timetable;
  private final Segments segments;
  private final double toleranceKm;
  private final Map<String, Map<TrackLink, Overlap>> matched = new HashMap<>();
  private final Set<String> covered = new HashSet<>();
  private final Map<TrackLink, List<Overlap>> byLink = new HashMap<>();
  private final Map<String, Use> uses = new ConcurrentHashMap<>();

  Occupancy(Timetable timetable, Segments segments, double toleranceKm) {
    this.timetable = timetable;
    this.segments = segments;
    this.toleranceKm = toleranceKm;
    TrackMatcher matcher = new TrackMatcher(timetable.track(), segments, toleranceKm);
    for (Segment segment : segments.all()) {
      TrackMatcher.Match match = matcher.match(segment);
      match
          .overlaps()
          .forEach(
              overlap ->
                  byLink.computeIfAbsent(overlap.link(), link -> new ArrayList<>()).add(overlap));
      matched.put(
          segment.id(),
          match.overlaps().stream()
              .collect(
                  Collectors.toMap(
                      Overlap::link, overlap -> overlap, (one, other) -> one, LinkedHashMap::new)));
      if (match.covered()) {
        covered.add(segment.id());
      }
    }
  }

  boolean covers(String segment) {
    return covered.contains(segment);
  }

  /** The covered segments that a course runs through. */
  List<String> segmentsOn(Course course) {
    return course.legs().stream()
        .flatMap(leg -> byLink.getOrDefault(leg.link(), List.of()).stream())
        .map(Overlap::segment)
        .distinct()
        .filter(this::covers)
        .toList();
  }

  /** Worked out when first asked for, since few segments are ever stopped. */
  Use use(String segment) {
    return uses.computeIfAbsent(segment, this::findUse);
  }

  List<Extent> extents(Course course, String segment) {
    Map<TrackLink, Overlap> overlaps = matched.getOrDefault(segment, Map.of());
    List<Extent> extents = new ArrayList<>();
    for (int i = 0; i < course.legs().size(); i++) {
      Leg leg = course.legs().get(i);
      Overlap overlap = overlaps.get(leg.link());
      if (overlap != null) {
        double fromKm =
            course.legStartKm(i) + leg.turned(leg.forward() ? overlap.fromKm() : overlap.toKm());
        double toKm = fromKm + overlap.toKm() - overlap.fromKm();
        int last = extents.size() - 1;
        if (last >= 0 && fromKm - extents.get(last).toKm() < SEAM_KM) {
          fromKm = extents.remove(last).fromKm();
        }
        extents.add(new Extent(fromKm, toKm));
      }
    }
    return extents;
  }

  /**
   * How soon after its own time a train can be in a segment, if it can. One that is due at a
   * station may be on the track to it {@code approachS} before.
   */
  Optional<Double> secondsTo(String segment, Whereabouts train, double approachS) {
    if (train instanceof Whereabouts.AtStations at) {
      return matched.getOrDefault(segment, Map.of()).keySet().stream()
          .filter(link -> at.stations().contains(link.from()) || at.stations().contains(link.to()))
          .findAny()
          .map(link -> -approachS);
    }
    if (train instanceof Whereabouts.AtPosition at) {
      double km = segments.distanceKm(segment, at.place()) - toleranceKm;
      double seconds = km <= 0 ? 0 : 3600 * km / at.speedKmH();
      return Optional.of(seconds)
          .filter(
              any -> seconds <= FOLLOWED_S && !segments.within(at.place(), toleranceKm).isEmpty());
    }
    return train instanceof Whereabouts.InSegment in && in.segment().equals(segment)
        ? Optional.of(0.0)
        : Optional.empty();
  }

  /**
   * The segment that a place on the track is in. Of several, the one that follows the track best.
   */
  @Nullable String segmentAt(Course.Spot spot) {
    return byLink.getOrDefault(spot.link(), List.of()).stream()
        .filter(overlap -> gapKm(overlap, spot) <= toleranceKm)
        .min(
            Comparator.comparingLong(
                    (Overlap overlap) ->
                        Math.round((gapKm(overlap, spot) + overlap.offsetKm()) / OFFSET_STEP_KM))
                .thenComparingDouble(overlap -> overlap.fromKm() - overlap.toKm()))
        .map(Overlap::segment)
        .orElse(null);
  }

  private static double gapKm(Overlap overlap, Course.Spot spot) {
    return Math.max(0, Math.max(overlap.fromKm() - spot.km(), spot.km() - overlap.toKm()));
  }

  private Use findUse(String segment) {
    List<Passage> passages = new ArrayList<>();
    List<Course> courses =
        matched.getOrDefault(segment, Map.of()).keySet().stream()
            .flatMap(link -> timetable.coursesThrough(link).stream())
            .distinct()
            .toList();
    for (Course course : courses) {
      for (Extent extent : extents(course, segment)) {
        for (Trip trip : timetable.tripsOn(course)) {
          passages.add(
              new Passage(
                  trip,
                  trip.shiftS() + trip.timing().reachesS(extent.fromKm()),
                  trip.shiftS() + trip.timing().leavesS(extent.toKm())));
        }
      }
    }
    passages.sort(Comparator.comparingDouble(Passage::entersS));
    return new Use(
        passages,
        passages.stream()
            .flatMap(passage -> Stream.ofNullable(passage.trip().service().span()))
            .distinct()
            .toList());
  }
}
