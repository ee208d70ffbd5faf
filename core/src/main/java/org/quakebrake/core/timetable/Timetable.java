package org.quakebrake.core.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;

/** A feed's trains, and the track and stations that they imply. Immutable. */
public final class Timetable {
  /** The GTFS ids that passengers know a segment by. */
  public record Served(Set<String> routes, Set<String> stops) {}

  private final ZoneId zone;
  private final Validity validity;
  private final List<Trip> trips;
  private final TrackNetwork track;
  private final Map<String, Stop> byStopId;
  private final Map<Course, List<Trip>> byCourse;
  private final Map<TrackLink, Set<Course>> byLink = new HashMap<>();
  private final Set<String> routes;
  private final SegmentLayout layout;
  private final int latestS;

  public Timetable(
      ZoneId zone,
      Validity validity,
      List<Trip> trips,
      TrackNetwork track,
      Map<String, Stop> byStopId) {
    this.zone = zone;
    this.validity = validity;
    this.trips = trips;
    this.track = track;
    this.byStopId = byStopId;
    byCourse =
        trips.stream()
            .collect(Collectors.groupingBy(Trip::course, LinkedHashMap::new, Collectors.toList()));
    for (Course course : byCourse.keySet()) {
      course
          .legs()
          .forEach(
              leg -> byLink.computeIfAbsent(leg.link(), link -> new LinkedHashSet<>()).add(course));
    }
    routes = trips.stream().map(trip -> trip.route().id()).collect(Collectors.toSet());
    layout = new SegmentLayout(byCourse);
    latestS = trips.stream().mapToInt(Trip::lastS).max().orElse(0);
  }

  public ZoneId zone() {
    return zone;
  }

  public Validity validity() {
    return validity;
  }

  public Validity.Standing standing(Instant now, Settings settings) {
    return validity.standingOn(
        dayOf(now),
        Math.max(
            settings.get(RailwaySettings.WARNING_DAYS), settings.get(RailwaySettings.ENDING_DAYS)));
  }

  /** How many trains it has, counting each departure of a trip that repeats by frequency. */
  public int tripCount() {
    return trips.size();
  }

  /** The stations, in order along each line. */
  public List<Stop> stops() {
    return layout.stops();
  }

  /** One segment for each pair of neighbouring stations, in order along each line. */
  public List<Segment> segments() {
    return layout.segments();
  }

  /** Stretches of line that together take in all the track, the longest first. */
  public List<Corridor> corridors() {
    return layout.corridors();
  }

  /** Works out which trains run through each of the segments. */
  public Schedule traffic(Segments segments, Settings settings) {
    return new Schedule(
        this,
        new Occupancy(this, segments, settings.get(RailwaySettings.TRACK_TOLERANCE_KM)),
        settings);
  }

  /** The routes whose trains run through a segment, and the stations at either end of its track. */
  public Served served(Segment segment, Settings settings) {
    double toleranceKm = settings.get(RailwaySettings.TRACK_TOLERANCE_KM);
    Set<String> routes = new TreeSet<>();
    Set<String> stops = new LinkedHashSet<>();
    for (TrackMatcher.Overlap overlap :
        new TrackMatcher(track, new Segments(List.of(segment)), toleranceKm)
            .match(segment)
            .overlaps()) {
      stops.addAll(List.of(overlap.link().from().id(), overlap.link().to().id()));
      coursesThrough(overlap.link())
          .forEach(course -> tripsOn(course).forEach(trip -> routes.add(trip.route().id())));
    }
    return new Served(routes, stops);
  }

  Optional<TrainRun> run(ExtraTrain train) {
    int[] seconds = {0, (int) Seconds.between(train.departs(), train.arrives())};
    return Optional.ofNullable(byStopId.get(train.fromStop()))
        .flatMap(from -> course(List.of(from, byStopId.getOrDefault(train.toStop(), from))))
        .map(
            course ->
                new TrainRun(
                    train.id(),
                    train.name(),
                    new Timing(course, seconds, seconds),
                    train.departs()));
  }

  /** The shortest track through the calls, if there is one. */
  public Optional<Course> course(List<Stop> calls) {
    List<List<Leg>> hops = new ArrayList<>();
    for (int call = 1; call < calls.size(); call++) {
      hops.add(
          track
              .shortest(calls.get(call - 1), calls.get(call), Double.MAX_VALUE, leg -> true)
              .orElse(List.of()));
    }
    return hops.isEmpty() || hops.contains(List.<Leg>of())
        ? Optional.empty()
        : Optional.of(new Course(hops));
  }

  public Optional<Stop> station(String stopId) {
    return Optional.ofNullable(byStopId.get(stopId));
  }

  public boolean hasRoute(String id) {
    return routes.contains(id);
  }

  /** The stations that a route's trains, or a trip's, call at or run through. */
  public Set<Stop> stationsOf(String route, String trip) {
    Set<Stop> stations = new LinkedHashSet<>();
    if (hasRoute(route) || route.isEmpty()) {
      byCourse.forEach(
          (course, along) -> {
            if (along.stream()
                .anyMatch(one -> one.route().id().equals(route) || one.id().equals(trip))) {
              course.legs().forEach(leg -> stations.addAll(List.of(leg.start(), leg.end())));
            }
          });
    }
    return stations;
  }

  TrackNetwork track() {
    return track;
  }

  public List<Trip> trips() {
    return trips;
  }

  List<Trip> tripsOn(Course course) {
    return byCourse.getOrDefault(course, List.of());
  }

  Set<Course> coursesThrough(TrackLink link) {
    return byLink.getOrDefault(link, Set.of());
  }

  LocalDate dayOf(Instant time) {
    return LocalDate.ofInstant(time, zone);
  }

  /** GTFS counts from noon less twelve hours, which is not midnight on a day when clocks change. */
  public Instant startOf(LocalDate serviceDay) {
    return serviceDay.atTime(LocalTime.NOON).atZone(zone).minusHours(12).toInstant();
  }

  /** When the last train of a service day arrives, at the latest. */
  Instant endOf(LocalDate serviceDay) {
    return startOf(serviceDay).plusSeconds(latestS);
  }

  /** The service days that may have a train under way between two times. */
  public List<LocalDate> serviceDays(Instant from, Instant to) {
    return dayOf(from.minusSeconds(latestS))
        .minusDays(1)
        .datesUntil(dayOf(to).plusDays(2))
        .filter(day -> !startOf(day).isAfter(to) && !endOf(day).isBefore(from))
        .toList();
  }
}
