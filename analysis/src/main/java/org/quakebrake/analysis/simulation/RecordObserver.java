package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.formats.recording.Recording;

/** Collects one record's triggers and estimates during an analysis. */
final class RecordObserver {
  private static final double MAGNITUDE_STEP = 0.1;

  private final Recording recording;
  private final Station station;

  private final NavigableMap<Instant, Detection> newest = new TreeMap<>();

  /** The earthquake that each trigger was last put down to. */
  private final Map<Instant, String> earthquakes = new HashMap<>();

  private final Map<Instant, List<RecordAnalysis.Estimate>> estimates = new HashMap<>();

  RecordObserver(Recording recording, Station station) {
    this.recording = recording;
    this.station = station;
  }

  Station station() {
    return station;
  }

  Frame samples() {
    Frame samples = recording.samples();
    return new Frame(
        station.id(), samples.start(), samples.rateHz(), samples.ud(), samples.ns(), samples.ew());
  }

  void see(Detection detection, Engine engine) {
    newest.put(detection.onset(), detection);
    StationEstimate own = detection.estimate();
    if (own != null) {
      Optional<Earthquake> known = engine.earthquakeOf(detection);
      known.ifPresent(earthquake -> earthquakes.put(detection.onset(), earthquake.id()));
      StationEstimate seen =
          known.map(earthquake -> earthquake.seenFrom(station.position(), own)).orElse(own);
      estimates
          .computeIfAbsent(detection.onset(), onset -> new ArrayList<>())
          .add(
              estimate(
                  seconds(detection.at()),
                  seen.distanceKm(),
                  seen.magnitude(),
                  seen.backAzimuthDeg()));
    }
  }

  /** Adds an estimate when the network's magnitude has moved since the station last told of it. */
  void follow(Instant at, Engine engine) {
    Earthquake earthquake =
        newest.isEmpty() ? null : engine.earthquakeOf(newest.lastEntry().getValue()).orElse(null);
    SourceEstimate source = earthquake == null ? null : earthquake.estimate();
    if (earthquake == null || source == null || source.stations() < 2) {
      return;
    }
    for (Detection own : newest.values()) {
      List<RecordAnalysis.Estimate> told = estimates.get(own.onset());
      if (told != null
          && earthquake.id().equals(earthquakes.get(own.onset()))
          && Math.abs(told.get(told.size() - 1).magnitude() - source.magnitude())
              >= MAGNITUDE_STEP) {
        told.add(
            estimate(
                seconds(at),
                station.position().distanceKm(source.epicentre()),
                source.magnitude(),
                station.position().azimuthDeg(source.epicentre())));
      }
    }
  }

  RecordAnalysis result(Transcript transcript) {
    ShakingMeasures measures = ShakingMeasures.of(recording.samples());
    List<RecordAnalysis.Decision> orders =
        transcript.orders().stream()
            .filter(order -> order.segment().equals(station.id()))
            .map(
                order ->
                    new RecordAnalysis.Decision(
                        seconds(order.issued()),
                        order.kind(),
                        order.reason(),
                        transcript
                            .evidence(order)
                            .map(evidence -> Explanation.of(evidence, Locale.ENGLISH))
                            .orElse("")))
            .toList();
    return new RecordAnalysis(
        recording.file(),
        recording.station(),
        recording.samples().start(),
        round(measures.peakGal(), 2),
        round(measures.intensity(), 2),
        round(measures.siKine(), 2),
        newest.values().stream().map(this::trigger).toList(),
        orders);
  }

  /** A trigger that the record's end left undecided was never taken for an earthquake. */
  private RecordAnalysis.Trigger trigger(Detection detection) {
    Detection.Verdict verdict =
        detection.verdict() == Detection.Verdict.EARTHQUAKE
            ? Detection.Verdict.EARTHQUAKE
            : Detection.Verdict.NOISE;
    return new RecordAnalysis.Trigger(
        seconds(detection.onset()),
        detection.sArrival() == null ? null : seconds(detection.sArrival()),
        verdict,
        estimates.getOrDefault(detection.onset(), List.of()));
  }

  private static RecordAnalysis.Estimate estimate(
      double atS, double distanceKm, double magnitude, @Nullable Double azimuthDeg) {
    return new RecordAnalysis.Estimate(
        atS,
        round(distanceKm, 1),
        round(magnitude, 2),
        azimuthDeg == null ? null : round(azimuthDeg, 1));
  }

  private double seconds(Instant time) {
    return round(Seconds.between(recording.samples().start(), time), 3);
  }

  private static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.round(value * scale) / scale;
  }
}
