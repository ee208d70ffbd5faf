package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.recording.Recording;

/**
 * Gives each record one imaginary segment to guard, so that neither a timetable nor a history
 * releases it.
 */
public final class Analysis {
  /** Where a record that gives no position is put; it is then analysed alone. */
  private static final Position NOWHERE = new Position(0, 0);

  private Analysis() {}

  public static RecordAnalysis alone(Recording recording, Settings settings) {
    return run(List.of(recording), settings).get(0);
  }

  /**
   * Records that overlap in time form one network. The results come in the order of the records.
   */
  public static List<RecordAnalysis> together(List<Recording> recordings, Settings settings) {
    IdentityHashMap<Recording, RecordAnalysis> results = new IdentityHashMap<>();
    for (List<Recording> group : overlapping(recordings)) {
      List<RecordAnalysis> analysed = run(group, settings);
      for (int index = 0; index < group.size(); index++) {
        results.put(group.get(index), analysed.get(index));
      }
    }
    return recordings.stream()
        .map(recording -> Objects.requireNonNull(results.get(recording)))
        .toList();
  }

  private static List<List<Recording>> overlapping(List<Recording> recordings) {
    List<List<Recording>> groups = new ArrayList<>();
    List<Recording> group = new ArrayList<>();
    Instant end = Instant.MIN;
    for (Recording recording :
        recordings.stream().sorted(Comparator.comparing(each -> each.samples().start())).toList()) {
      if (!recording.dated() || recording.position() == null) {
        groups.add(List.of(recording));
        continue;
      }
      if (!recording.samples().start().isBefore(end)) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(recording);
      end = Seconds.later(end, recording.samples().end());
    }
    return groups;
  }

  private static List<RecordAnalysis> run(List<Recording> group, Settings settings) {
    Map<String, RecordObserver> watches = new LinkedHashMap<>();
    for (Recording recording : group) {
      // Two records may come from one station, as when it was restarted or a file was given twice.
      String id =
          watches.containsKey(recording.station())
              ? recording.station() + "#" + watches.size()
              : recording.station();
      watches.put(
          id,
          new RecordObserver(
              recording,
              Station.of(
                  id,
                  Objects.requireNonNullElse(recording.position(), NOWHERE),
                  Station.Role.WAYSIDE)));
    }
    List<Station> stations = watches.values().stream().map(RecordObserver::station).toList();
    Segments segments =
        new Segments(
            stations.stream()
                .map(
                    station ->
                        new Segment(
                            station.id(),
                            station.id(),
                            station.id(),
                            List.of(station.position()),
                            null,
                            List.of(station.id())))
                .toList());
    Simulation simulation =
        new Simulation(settings, stations, segments, Traffic.UNKNOWN, History.EMPTY);
    List<Observation> observations =
        simulation.observe(watches.values().stream().map(RecordObserver::samples).toList());
    Transcript transcript =
        simulation.decide(
            observations,
            (observation, engine) -> {
              RecordObserver watch = Objects.requireNonNull(watches.get(observation.station()));
              if (observation instanceof Detection detection) {
                watch.see(detection, engine);
              } else {
                watch.follow(observation.at(), engine);
              }
            });
    return watches.values().parallelStream().map(watch -> watch.result(transcript)).toList();
  }
}
