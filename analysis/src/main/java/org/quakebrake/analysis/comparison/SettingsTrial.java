package org.quakebrake.analysis.comparison;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ShiftedTraffic;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.warning.Warning;

/** Plays earthquakes twice on one railway: with its own settings, and with other ones. */
public final class SettingsTrial {
  /** They act when a file is read, so no earthquake can show their effect. */
  private static final Set<String> SHAPING =
      Set.of("segment.cut_km", "segment.cut_lines_with_ids", "timetable.route_types");

  private static final Comparator<Observation> IN_ORDER =
      Comparator.comparing(Observation::at).thenComparing(Observation::station);

  private final RailwayConfiguration base;
  private final RailwayConfiguration other;
  private final Traffic baseTraffic;
  private final Traffic otherTraffic;
  private final Runnable pace;

  /** {@code pace} runs between small steps of the work. It may wait, or end it by throwing. */
  public SettingsTrial(RailwayConfiguration base, Settings other, Runnable pace) {
    this.base = base;
    this.other = base.withSettings(other);
    this.pace = pace;
    baseTraffic = base.traffic();
    otherTraffic = this.other.traffic();
  }

  /** Refuses two sides between which no earthquake could show a difference. */
  public static void requireComparable(Settings base, Settings other) {
    List<TrialReport.Difference> differences = differences(base, other);
    if (differences.isEmpty()) {
      throw new BadInputException(
          "the settings",
          "both sides are the same; name another value, as in --set segment.limit_gal=80");
    }
    for (TrialReport.Difference difference : differences) {
      if (SHAPING.contains(difference.key())) {
        throw new BadInputException(
            difference.key(),
            "it shapes the railway when a file is read, so both sides must share it");
      }
    }
  }

  public static List<TrialReport.Difference> differences(Settings base, Settings other) {
    return SettingsCatalogue.all().stream()
        .filter(setting -> !base.get(setting).equals(other.get(setting)))
        .map(
            setting ->
                new TrialReport.Difference(setting.key(), base.text(setting), other.text(setting)))
        .toList();
  }

  /** Both sides start afresh. Empty if no station reported anything and no telegram came. */
  public Optional<ComparedEarthquake> run(TrialEarthquake earthquake) {
    List<Observation> seenByBase = new ArrayList<>(earthquake.presumed());
    List<Observation> seenByOther = new ArrayList<>(earthquake.presumed());
    for (Station station : base.stations()) {
      pace.run();
      List<Frame> frames = earthquake.frames().apply(station);
      seenByBase.addAll(Simulation.observe(station, frames, base.settings()));
      seenByOther.addAll(Simulation.observe(station, frames, other.settings()));
    }
    seenByBase.sort(IN_ORDER);
    seenByOther.sort(IN_ORDER);
    Optional<Instant> begins =
        Stream.concat(
                seenByBase.stream().limit(1).map(Observation::at),
                earthquake.warnings().stream().map(Warning::issued))
            .min(Instant::compareTo);
    if (begins.isEmpty()) {
      return Optional.empty();
    }
    Simulation first = simulation(base, baseTraffic, earthquake);
    Transcript withBase = first.decide(seenByBase, earthquake.warnings());
    Simulation second = simulation(other, otherTraffic, earthquake);
    Transcript withOther = second.decide(seenByOther, earthquake.warnings());
    Instant end = Seconds.later(first.ranUntil(), second.ranUntil());
    return Optional.of(
        new ComparedEarthquake(
            withBase.alerts().stream()
                .map(Alert::opened)
                .min(Instant::compareTo)
                .orElse(begins.get()),
            magnitude(withBase),
            new StopMatcher(base, seenByBase, withBase, withOther, end).stops(),
            null));
  }

  private Simulation simulation(
      RailwayConfiguration railway, Traffic traffic, TrialEarthquake earthquake) {
    return Simulation.of(railway, ShiftedTraffic.of(traffic, earthquake.timetableOffset()))
        .pacedBy(pace);
  }

  private static @Nullable Double magnitude(Transcript transcript) {
    return transcript.alerts().stream()
        .map(Alert::estimate)
        .filter(Objects::nonNull)
        .max(
            Comparator.comparing((SourceEstimate source) -> source.stations() != 1)
                .thenComparingDouble(SourceEstimate::magnitude))
        .map(source -> StopMatcher.round(source.magnitude(), 1))
        .orElse(null);
  }
}
