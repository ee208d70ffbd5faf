package org.quakebrake.core.timetable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.railway.Segment;

/**
 * Names the track's links as segments, and puts them in order along the outward trains' courses.
 */
final class SegmentLayout {
  private final List<Segment> segments;
  private final List<Stop> stops;
  private final List<Corridor> corridors = new ArrayList<>();

  SegmentLayout(Map<Course, List<Trip>> byCourse) {
    Map<TrackLink, Leg> outward = new LinkedHashMap<>();
    Map<TrackLink, Map<String, Integer>> trainsByLine = new HashMap<>();
    List<List<Trip>> longestFirst =
        byCourse.values().stream()
            .sorted(
                Comparator.comparing((List<Trip> trips) -> -trips.get(0).course().legs().size())
                    .thenComparing(trips -> !trips.get(0).outward()))
            .toList();
    for (List<Trip> trips : longestFirst) {
      List<Leg> legs = outwardLegs(trips.get(0));
      if (!legs.stream().map(Leg::link).allMatch(outward::containsKey)) {
        corridors.add(new Corridor(legs));
      }
      for (Leg leg : legs) {
        outward.putIfAbsent(leg.link(), leg);
        Map<String, Integer> trains =
            trainsByLine.computeIfAbsent(leg.link(), link -> new TreeMap<>());
        trips.forEach(trip -> trains.merge(trip.route().name(), 1, Integer::sum));
      }
    }
    Map<String, List<Segment>> byLine = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Leg leg : outward.values()) {
      String line =
          Collections.max(
                  Objects.requireNonNull(trainsByLine.get(leg.link())).entrySet(),
                  Map.Entry.comparingByValue())
              .getKey();
      String id = leg.start().id() + "~" + leg.end().id();
      int use = uses.merge(id, 1, Integer::sum);
      Polyline way = leg.forward() ? leg.link().way() : leg.link().way().reversed();
      byLine
          .computeIfAbsent(line, key -> new ArrayList<>())
          .add(
              new Segment(
                  use == 1 ? id : id + "~" + use,
                  name(leg.start(), leg.end()),
                  line,
                  way.points(),
                  null,
                  List.of()));
    }
    segments = byLine.values().stream().flatMap(List::stream).toList();
    stops =
        outward.values().stream()
            .flatMap(leg -> Stream.of(leg.start(), leg.end()))
            .distinct()
            .toList();
  }

  static String name(Stop from, Stop to) {
    return from.name() + " – " + to.name();
  }

  List<Segment> segments() {
    return segments;
  }

  List<Stop> stops() {
    return stops;
  }

  List<Corridor> corridors() {
    return List.copyOf(corridors);
  }

  private static List<Leg> outwardLegs(Trip trip) {
    if (trip.outward()) {
      return trip.course().legs();
    }
    Deque<Leg> legs = new ArrayDeque<>();
    trip.course().legs().forEach(leg -> legs.addFirst(leg.reversed()));
    return List.copyOf(legs);
  }
}
