package org.quakebrake.analysis.calibration;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quakebrake.core.detection.Reading;
import org.quakebrake.core.detection.StationMonitor;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;

/**
 * One trigger of a record, with every reading that was taken of it.
 *
 * @param earthquakeS its age when it was judged an earthquake; infinite if it never was
 */
record TriggerReadings(Instant onset, List<Reading> readings, double earthquakeS) {
  /** Runs a record through a wayside station's monitor. */
  static List<TriggerReadings> of(Frame record, Settings settings) {
    Map<Instant, List<Reading>> readings = new TreeMap<>();
    Map<Instant, Double> judged = new HashMap<>();
    Station station = Station.of(record.station(), new Position(0, 0), Station.Role.WAYSIDE);
    Consumer<Observation> observer =
        observation -> {
          if (observation instanceof Detection detection
              && detection.verdict() == Detection.Verdict.EARTHQUAKE) {
            List<Reading> taken = Objects.requireNonNull(readings.get(detection.onset()));
            judged.putIfAbsent(detection.onset(), taken.get(taken.size() - 1).ageS());
          }
        };
    new StationMonitor(
            station,
            settings,
            observer,
            (onset, reading) ->
                readings.computeIfAbsent(onset, key -> new ArrayList<>()).add(reading))
        .accept(record);
    return readings.entrySet().stream()
        .map(
            entry ->
                new TriggerReadings(
                    entry.getKey(),
                    entry.getValue(),
                    judged.getOrDefault(entry.getKey(), Double.POSITIVE_INFINITY)))
        .toList();
  }

  boolean isEarthquake() {
    return Double.isFinite(earthquakeS);
  }

  /** The last reading with no more than this much P wave, unless it has far less. */
  Optional<Reading> at(double windowS) {
    return readings.stream()
        .filter(reading -> reading.size().windowS() <= windowS + 0.025)
        .reduce((earlier, later) -> later)
        .filter(reading -> reading.size().windowS() >= 0.6 * windowS);
  }
}
