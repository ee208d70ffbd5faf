package org.quakebrake.ejb.drill;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quakebrake.analysis.drill.DrillEarthquake;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.simulation.PaddedRecord;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;

/** Reads past earthquakes back from the waveforms of their alerts' triggers. */
@ApplicationScoped
public class StoredEarthquakes {
  /** A drill keeps all its waveforms in memory: at 100 Hz these are about 100 MB. */
  private static final int MOST_PIECES = 10_000;

  /** A working station would have triggered, where a located earthquake predicts this much. */
  private static final double SURELY_FELT_GAL = 10;

  private static final int LOCATING_STATIONS = 3;
  private static final int ALERTS_SEARCHED = 200;

  /** What an alert with no estimate is taken for, when an aftershock is added to it. */
  private static final double UNKNOWN_MAGNITUDE = 5;

  private static final double UNKNOWN_DEPTH_KM = 10;

  /** The longest that a drill lets pass between the origin and the first onset. */
  private static final Duration LONGEST_TRAVEL = Duration.ofSeconds(60);

  @Inject private Alerts alerts;
  @Inject private Triggers triggers;
  @Inject private Waveforms waveforms;
  @Inject private DrillLog drills;

  /** The largest recent earthquakes that stations recorded, other than in a drill. */
  public List<Alert> playable(int count) {
    return alerts.search(new AlertFilter(null, null, null, null, null), 0, ALERTS_SEARCHED).stream()
        .filter(alert -> alert.estimate() != null && !alert.picks().isEmpty())
        .sorted(
            Comparator.comparingDouble(
                alert -> -Objects.requireNonNull(alert.estimate()).magnitude()))
        .filter(alert -> drills.at(alert.opened()).isEmpty())
        .limit(count)
        .toList();
  }

  /** The waveforms of alerts that are close together in time. */
  public StoredEarthquake of(List<Alert> together, RailwayConfiguration railway) {
    List<Trigger> all =
        together.stream()
            .flatMap(alert -> triggers.ofAlert(alert.id()).stream())
            .distinct()
            .sorted(Comparator.comparing(trigger -> trigger.detection().onset()))
            .toList();
    Set<String> listed = railway.stations().stream().map(Station::id).collect(Collectors.toSet());
    Map<String, Waveforms.Extent> extents =
        waveforms.extents(all.stream().map(Trigger::id).toList());
    List<Trigger> kept =
        all.stream()
            .filter(
                each ->
                    extents.containsKey(each.id()) && listed.contains(each.detection().station()))
            .toList();
    Set<String> triggered =
        all.stream().map(each -> each.detection().station()).collect(Collectors.toSet());
    ShakingModel model = new ShakingModel(railway.settings());
    Instant opened = together.get(0).opened();
    return new StoredEarthquake(
        kept.stream().collect(Collectors.groupingBy(each -> each.detection().station())),
        railway.stations().stream()
            .filter(station -> !triggered.contains(station.id()))
            .filter(
                station -> together.stream().noneMatch(alert -> surelyFelt(alert, station, model)))
            .map(Station::id)
            .collect(Collectors.toSet()),
        extents.values().stream().mapToLong(Waveforms.Extent::pieces).sum(),
        kept.isEmpty() ? opened : kept.get(0).detection().onset(),
        extents.values().stream().map(Waveforms.Extent::lastPiece).reduce(opened, Seconds::later));
  }

  /** One station's samples, read from the database. */
  public Optional<PaddedRecord> record(StoredEarthquake earthquake, String station) {
    List<Trigger> own = earthquake.triggers().getOrDefault(station, List.of());
    List<Frame> frames = own.stream().flatMap(each -> waveforms.of(each.id()).stream()).toList();
    return frames.isEmpty()
        ? Optional.empty()
        : Optional.of(new PaddedRecord(frames, own.get(0).detection().onset()));
  }

  DrillEarthquake forDrill(String id, RailwayConfiguration railway) {
    Phrase source = Phrase.of("drill.alert", Text.quote(id));
    Alert alert =
        alerts
            .find(id)
            .orElseThrow(() -> new BadInputException(source, Phrase.of("drill.noAlert")));
    StoredEarthquake stored = of(List.of(alert), railway);
    if (stored.triggers().isEmpty()) {
      throw new BadInputException(source, Phrase.of("drill.noWaveforms"));
    }
    if (stored.pieces() > MOST_PIECES) {
      throw new BadInputException(source, Phrase.of("drill.tooLarge"));
    }
    Map<String, PaddedRecord> records = new HashMap<>();
    for (String station : stored.triggers().keySet()) {
      record(stored, station).ifPresent(record -> records.put(station, record));
    }
    SourceEstimate estimate = alert.estimate();
    Instant latest = stored.firstOnset().minusSeconds(1);
    if (estimate == null) {
      Position place =
          railway.stations().stream()
              .filter(station -> records.containsKey(station.id()))
              .findFirst()
              .orElseThrow()
              .position();
      return new DrillEarthquake.Recorded(
          new Scenario(UNKNOWN_MAGNITUDE, place, UNKNOWN_DEPTH_KM, null),
          latest,
          records,
          stored.calm());
    }
    return new DrillEarthquake.Recorded(
        rounded(estimate),
        Seconds.later(latest.minus(LONGEST_TRAVEL), Seconds.earlier(estimate.origin(), latest)),
        records,
        stored.calm());
  }

  private static Scenario rounded(SourceEstimate estimate) {
    Position place = estimate.epicentre();
    return new Scenario(
        Math.round(Math.max(0, Math.min(Scenario.MOST_MAGNITUDE, estimate.magnitude())) * 10)
            / 10.0,
        new Position(
            Math.round(place.latitude() * 100) / 100.0,
            Math.round(place.longitude() * 100) / 100.0),
        Math.rint(Math.max(0, Math.min(Scenario.MOST_DEPTH_KM, estimate.depthKm()))),
        null);
  }

  private static boolean surelyFelt(Alert alert, Station station, ShakingModel model) {
    SourceEstimate source = alert.estimate();
    return source != null
        && source.stations() >= LOCATING_STATIONS
        && model.peakGal(source, source.epicentre().distanceKm(station.position()))
            >= SURELY_FELT_GAL;
  }
}
