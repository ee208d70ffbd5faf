package org.quakebrake.formats.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.timetable.Course;
import org.quakebrake.core.timetable.Hop;
import org.quakebrake.core.timetable.Route;
import org.quakebrake.core.timetable.Service;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timing;
import org.quakebrake.core.timetable.TrackLayer;
import org.quakebrake.core.timetable.TrackNetwork;
import org.quakebrake.core.timetable.Trip;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/** Reads trips.txt, stop_times.txt and frequencies.txt, and lays the track that the trips need. */
final class GtfsTrips {
  private static final Column TRIP = Column.required("trip_id");
  private static final Column ROUTE = Column.required("route_id");
  private static final Column SERVICE = Column.required("service_id");
  private static final Column NAME = Column.optional("trip_short_name");
  private static final Column DIRECTION = Column.optional("direction_id");
  private static final Column SHAPE = Column.optional("shape_id");
  private static final Column STOP = Column.required("stop_id");
  private static final Column SEQUENCE = Column.required("stop_sequence");
  private static final Column ARRIVAL = Column.required("arrival_time");
  private static final Column DEPARTURE = Column.required("departure_time");
  private static final Column START = Column.required("start_time");
  private static final Column END = Column.required("end_time");
  private static final Column HEADWAY = Column.required("headway_secs");

  /** A few rows of frequencies.txt could otherwise ask for any number of trains. */
  private static final int MOST_DEPARTURES = 1_000_000;

  /** A row of trips.txt, and what the other files say of it. */
  private record Draft(
      Row row, Route route, Service service, List<Calls.Call> rows, List<Integer> startsS) {}

  private record Journey(String shape, List<Stop> stops) {}

  /** The trips, and the track that they run on. */
  record Result(List<Trip> trips, TrackNetwork track) {}

  private final GtfsFiles files;
  private final Map<String, Optional<Draft>> drafts = new LinkedHashMap<>();

  GtfsTrips(GtfsFiles files, Map<String, Optional<Route>> routes, GtfsStops stops) {
    this.files = files;
    Map<String, Service> services = GtfsCalendar.services(files);
    for (Row row : files.required("trips.txt", TRIP, ROUTE, SERVICE, NAME, DIRECTION, SHAPE)) {
      GtfsFiles.putOnce(
          drafts,
          row,
          TRIP,
          GtfsFiles.lookUp(routes, row, ROUTE, "routes.txt")
              .map(
                  route ->
                      new Draft(
                          row,
                          route,
                          services.getOrDefault(row.requiredText(SERVICE), Service.UNKNOWN),
                          new ArrayList<>(),
                          new ArrayList<>())));
    }
    for (Row row : files.required("stop_times.txt", TRIP, STOP, SEQUENCE, ARRIVAL, DEPARTURE)) {
      draft(row).ifPresent(draft -> draft.rows().add(call(row, stops)));
    }
    readFrequencies();
  }

  Result build(List<Phrase> notes) {
    List<Draft> taken = drafts.values().stream().flatMap(Optional::stream).toList();
    GtfsShapes shapes =
        new GtfsShapes(
            files,
            taken.stream().map(draft -> draft.row().text(SHAPE)).collect(Collectors.toSet()));
    List<Map.Entry<Draft, Calls>> running =
        taken.stream()
            .map(
                draft ->
                    Map.entry(
                        draft,
                        new Calls(
                            files.source() + "!stop_times.txt",
                            draft.row().text(TRIP),
                            draft.rows())))
            .filter(trip -> trip.getValue().stops().size() > 1)
            .toList();
    if (running.isEmpty()) {
      throw new BadInputException(files.source(), Phrase.of("gtfs.noTrips"));
    }
    if (running.size() < taken.size()) {
      notes.add(Phrase.of("gtfs.shortTrips", taken.size() - running.size()));
    }
    noteServices(taken, notes);
    Map<Journey, List<Hop>> hops = new LinkedHashMap<>();
    running.forEach(
        trip ->
            hops.computeIfAbsent(
                journey(trip), journey -> shapes.hops(journey.shape(), journey.stops())));
    if (hops.values().stream().flatMap(List::stream).anyMatch(hop -> hop.shape() == null)) {
      notes.add(Phrase.of("gtfs.straight"));
    }
    TrackLayer layer = new TrackLayer(hops.values());
    Map<Journey, Course> courses = new HashMap<>();
    hops.forEach((journey, its) -> courses.put(journey, layer.course(its)));
    return new Result(
        running.stream()
            .flatMap(
                trip ->
                    departures(
                        trip.getKey(),
                        trip.getValue(),
                        Objects.requireNonNull(courses.get(journey(trip)))))
            .toList(),
        layer.track());
  }

  private static void noteServices(List<Draft> taken, List<Phrase> notes) {
    List<Draft> unknown =
        taken.stream().filter(draft -> draft.service().equals(Service.UNKNOWN)).toList();
    if (!unknown.isEmpty()) {
      Row first = unknown.get(0).row();
      notes.add(
          Phrase.of(
              "gtfs.unknownService",
              unknown.size(),
              first.place(),
              Text.quote(first.text(SERVICE))));
    }
    long undated =
        taken.stream().filter(draft -> draft.service().span() == null).count() - unknown.size();
    if (undated > 0) {
      notes.add(Phrase.of("gtfs.undatedTrips", undated));
    }
  }

  private static Journey journey(Map.Entry<Draft, Calls> trip) {
    return new Journey(trip.getKey().row().text(SHAPE), trip.getValue().stops());
  }

  private static Stream<Trip> departures(Draft draft, Calls calls, Course course) {
    Row row = draft.row();
    Timing timing = calls.timing(course);
    int[] sequences = calls.sequences();
    List<Integer> startsS = draft.startsS().isEmpty() ? List.of(timing.firstS()) : draft.startsS();
    return startsS.stream()
        .distinct()
        .map(
            startS ->
                new Trip(
                    row.text(TRIP),
                    row.text(row.isBlank(NAME) ? TRIP : NAME),
                    draft.route(),
                    draft.service(),
                    !row.text(DIRECTION).equals("1"),
                    timing,
                    sequences,
                    startS - timing.firstS()));
  }

  private void readFrequencies() {
    int departures = 0;
    for (Row row : files.optional("frequencies.txt", TRIP, START, END, HEADWAY)) {
      int startS = GtfsFiles.seconds(row, START);
      int endS = GtfsFiles.seconds(row, END);
      int headwayS = (int) row.number(HEADWAY, 1, 86_400);
      if (endS < startS) {
        throw row.problem(END, Phrase.of("gtfs.endBeforeStartTime"));
      }
      Optional<Draft> draft = draft(row);
      for (int s = startS; draft.isPresent() && (s < endS || s == startS); s += headwayS) {
        if (++departures > MOST_DEPARTURES) {
          throw row.problem(Phrase.of("gtfs.tooManyTrains", MOST_DEPARTURES));
        }
        draft.get().startsS().add(s);
      }
    }
  }

  private Optional<Draft> draft(Row row) {
    return GtfsFiles.lookUp(drafts, row, TRIP, "trips.txt");
  }

  private static Calls.Call call(Row row, GtfsStops stops) {
    int arrivalS = row.isBlank(ARRIVAL) ? Calls.BLANK : GtfsFiles.seconds(row, ARRIVAL);
    int departureS = row.isBlank(DEPARTURE) ? arrivalS : GtfsFiles.seconds(row, DEPARTURE);
    return new Calls.Call(
        GtfsFiles.whole(row, SEQUENCE),
        stops.station(row, STOP),
        arrivalS == Calls.BLANK ? departureS : arrivalS,
        departureS,
        row.line());
  }
}
