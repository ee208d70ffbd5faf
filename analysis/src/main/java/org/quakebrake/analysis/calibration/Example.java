package org.quakebrake.analysis.calibration;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

/** What calibration keeps of one labelled record: its readings, and not its samples. */
public final class Example {
  /** A trigger this near to the labelled onset is the labelled earthquake's. */
  private static final double MATCH_S = 0.5;

  private final Label label;
  private final @Nullable Double distanceKm;
  private final @Nullable Position station;
  private final ShakingMeasures shaking;
  private final List<OnsiteSample> moments;
  private final @Nullable TriggerReadings pWave;

  private Example(Label label, Recording recording, Settings settings) {
    Frame samples = recording.samples();
    this.label = label;
    distanceKm = label.distanceKmFrom(recording.position());
    station = recording.position();
    shaking = ShakingMeasures.of(samples);
    List<TriggerReadings> tracks = TriggerReadings.of(samples, settings);
    pWave = pWave(label, recording, tracks).orElse(null);
    moments =
        OnsiteSample.of(
            tracks,
            ShakingMeasures.firstReaching(samples, Grades.STRONG_GAL).orElse(samples.end()));
  }

  /** Measures a record as a wayside station with these settings would. */
  public static Example of(Label label, Recording recording, Settings settings) {
    return new Example(label, recording, settings);
  }

  public Label label() {
    return label;
  }

  Optional<TriggerReadings> pWave() {
    return Optional.ofNullable(pWave);
  }

  List<OnsiteSample> moments() {
    return moments;
  }

  ShakingMeasures shaking() {
    return shaking;
  }

  boolean hasSource() {
    return distanceKm != null && label.magnitude() != null;
  }

  double distanceKm() {
    return Objects.requireNonNull(distanceKm);
  }

  double magnitude() {
    return Objects.requireNonNull(label.magnitude());
  }

  RecordedPeak peak() {
    return new RecordedPeak(
        label.event(),
        magnitude(),
        label.depthKm(),
        distanceKm(),
        station,
        Math.log10(shaking.peakGal()),
        false);
  }

  /** Weights by which a record counts for less, the more records its earthquake has. */
  static ToDoubleFunction<Example> weights(List<Example> examples) {
    Map<String, Long> sizes =
        examples.stream()
            .collect(
                Collectors.groupingBy(example -> example.label.event(), Collectors.counting()));
    return example -> 1 / Math.sqrt(sizes.getOrDefault(example.label.event(), 1L).doubleValue());
  }

  private static Optional<TriggerReadings> pWave(
      Label label, Recording recording, List<TriggerReadings> tracks) {
    Double pS = label.pS();
    if (pS == null) {
      return tracks.stream().filter(track -> !label.picked() && track.isEarthquake()).findFirst();
    }
    Instant start = label.start();
    Instant onset =
        Seconds.after(start != null && recording.dated() ? start : recording.samples().start(), pS);
    return tracks.stream()
        .filter(track -> Math.abs(Seconds.between(onset, track.onset())) <= MATCH_S)
        .findFirst();
  }
}
