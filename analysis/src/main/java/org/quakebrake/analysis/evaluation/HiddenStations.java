package org.quakebrake.analysis.evaluation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Traffic;

/**
 * Tries track that has no seismometer. A third of an earthquake's stations are hidden in turn, a
 * kilometre of track is laid at each, and its record says what that track went through.
 */
final class HiddenStations {
  private static final int FEWEST_RECORDS = 6;
  private static final int TURNS = 3;
  private static final double HALF_KM = 0.5;

  /** One earthquake's records, nearest first, with what their stations make of them. */
  private record Event(Settings settings, List<Truth> records, List<List<Observation>> seen) {}

  private final List<Event> events = new ArrayList<>();

  HiddenStations(List<Fold> folds) {
    for (Fold fold : folds) {
      Map<String, Map<String, Truth>> byEvent = new TreeMap<>();
      fold.records().stream()
          .filter(truth -> truth.hasSource() && truth.recording().dated())
          .filter(truth -> truth.recording().position() != null)
          .sorted(Comparator.comparingDouble(Truth::distanceKm))
          .forEach(
              truth ->
                  byEvent
                      .computeIfAbsent(truth.label().event(), event -> new LinkedHashMap<>())
                      .putIfAbsent(truth.recording().station(), truth));
      byEvent.values().stream()
          .filter(records -> records.size() >= FEWEST_RECORDS)
          .forEach(records -> events.add(observe(List.copyOf(records.values()), fold.settings())));
    }
  }

  boolean isEmpty() {
    return events.isEmpty();
  }

  /** With some of the settings that decide changed. */
  TrackTrial run(Map<String, String> changes) {
    return new TrackTrial(
        IntStream.range(0, TURNS * events.size())
            .parallel()
            .mapToObj(run -> turn(events.get(run / TURNS), run % TURNS, changes))
            .flatMap(List::stream)
            .toList());
  }

  private static Event observe(List<Truth> records, Settings settings) {
    return new Event(
        settings,
        records,
        records.parallelStream()
            .map(
                truth ->
                    simulation(
                            settings, List.of(station(truth, Station.Role.WAYSIDE)), Segments.NONE)
                        .observe(List.of(truth.recording().samples())))
            .toList());
  }

  private static List<TrackTrial.Site> turn(Event event, int turn, Map<String, String> changes) {
    Settings settings = event.settings().with("evaluation", changes);
    List<Truth> hidden =
        IntStream.range(0, event.records().size())
            .filter(i -> i % TURNS == turn)
            .mapToObj(event.records()::get)
            .toList();
    Segments track = new Segments(hidden.stream().map(HiddenStations::segment).toList());
    List<Station> stations = new ArrayList<>();
    List<Observation> observations = new ArrayList<>();
    for (int i = 0; i < event.records().size(); i++) {
      if (i % TURNS != turn) {
        Truth truth = event.records().get(i);
        stations.add(station(truth, track.roleAt(place(truth), settings)));
        observations.addAll(event.seen().get(i));
      }
    }
    observations.sort(Comparator.comparing(Observation::at).thenComparing(Observation::station));
    Simulation simulation = simulation(settings, stations, track);
    List<Order> orders = simulation.decide(observations).orders();
    List<StretchShaking> stretches = simulation.shaking();
    return hidden.stream().map(truth -> site(truth, orders, stretches)).toList();
  }

  private static TrackTrial.Site site(
      Truth truth, List<Order> orders, List<StretchShaking> stretches) {
    String id = truth.recording().station();
    List<Order> own = orders.stream().filter(order -> order.segment().equals(id)).toList();
    Instant start = truth.recording().samples().start();
    // A segment's orders alternate, so the newest one is its state.
    double leadS =
        own.stream()
            .filter(order -> Seconds.between(start, order.issued()) <= truth.strongS())
            .reduce((earlier, later) -> later)
            .filter(order -> order.kind() == Order.Kind.STOP)
            .map(stop -> truth.strongS() - Seconds.between(start, stop.issued()))
            .orElse(0.0);
    return new TrackTrial.Site(
        truth,
        !own.isEmpty(),
        !own.isEmpty() && own.get(own.size() - 1).kind() == Order.Kind.RELEASE,
        leadS,
        stretches.stream()
            .filter(stretch -> stretch.segment().equals(id))
            .reduce(StretchShaking::worse)
            .orElseThrow());
  }

  private static Simulation simulation(Settings settings, List<Station> stations, Segments track) {
    return new Simulation(settings, stations, track, Traffic.UNKNOWN, History.EMPTY);
  }

  private static Segment segment(Truth truth) {
    String id = truth.recording().station();
    List<Position> path = List.of(place(truth).moved(180, HALF_KM), place(truth).moved(0, HALF_KM));
    return new Segment(id, id, id, path, null, List.of());
  }

  private static Station station(Truth truth, Station.Role role) {
    return Station.of(truth.recording().station(), place(truth), role);
  }

  private static Position place(Truth truth) {
    return Objects.requireNonNull(truth.recording().position());
  }
}
