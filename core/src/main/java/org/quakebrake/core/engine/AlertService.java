package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.shaking.ShakingField;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.EventAssociator;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;

/** Takes in the stations' detections, keeps the alerts, and stops what their P waves threaten. */
final class AlertService {
  /** An earthquake that predicts less than this at a station does not explain strong shaking. */
  private static final double EXPECTED_GAL = 2;

  /** A magnitude this much above its earthquake's is more than one station's usual error. */
  private static final double CLEARLY_LARGER = 0.7;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final StationReports reports;
  private final HoldPlacer placer;
  private final AlertJournaller journaller;
  private final LiveAlerts alerts;
  private final EventAssociator associator;
  private final TrackShaking track;

  /** Each station's newest detection, while that is taken for an earthquake. */
  private final Map<String, Sighting> sightings = new HashMap<>();

  /** Each station's newest onset that threatened a segment by its own estimate. */
  private final Map<String, Instant> loneOnsets = new HashMap<>();

  private record Sighting(Instant onset, LiveAlert alert) {}

  AlertService(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      StationReports reports,
      HoldPlacer placer,
      AlertJournaller journaller,
      LiveAlerts alerts,
      EventAssociator associator,
      TrackShaking track) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.reports = reports;
    this.placer = placer;
    this.journaller = journaller;
    this.alerts = alerts;
    this.associator = associator;
    this.track = track;
  }

  void take(Station station, Detection detection) {
    reports.judged(detection);
    List<LiveAlert> changed = new ArrayList<>();
    outputs.contain(
        "A detection could not be put down to an earthquake",
        () -> associator.accept(detection).forEach(each -> changed.add(follow(each))));
    Optional<LiveAlert> own = changed.stream().findFirst();
    own.ifPresent(alert -> sightings.put(station.id(), new Sighting(detection.onset(), alert)));
    Supplier<LiveAlert> alert = () -> own.orElseGet(() -> shakenBy(station, detection.at()));
    boolean earthquake = detection.verdict() == Detection.Verdict.EARTHQUAKE;
    if (earthquake) {
      placer.place(rules().pWave(station, detection), detection, alert);
      own.filter(each -> station.role() != Station.Role.HOME)
          .ifPresent(each -> each.shaking().foretell(detection));
    }
    changed.forEach(each -> actOnEstimate(each, detection));
    actOnOnset(
        station, detection, earthquake ? associator.otherSources(detection) : List.of(), alert);
    journaller.trigger(detection, own.filter(journaller::knows).map(LiveAlert::id).orElse(null));
    if (detection.verdict() == Detection.Verdict.NOISE && own.isPresent()) {
      sightings.remove(station.id());
    }
  }

  /** An onset that its earthquake's estimate does not account for is a threat on its own merits. */
  private void actOnOnset(
      Station station, Detection detection, List<SourceEstimate> alone, Supplier<LiveAlert> alert) {
    String source = "onset " + station.id() + " " + detection.onset();
    List<Threat> threats =
        Threat.worstOfEach(
            alone.stream().flatMap(estimate -> threatsOf(detection, estimate, source)));
    if (loneOnsets.remove(station.id(), detection.onset())) {
      placer.revise(source, threats);
    }
    if (!threats.isEmpty()) {
      loneOnsets.put(station.id(), detection.onset());
      placer.place(threats, detection, alert);
    }
  }

  /** Its damage area, and its chances too where it is clearly larger than its alert. */
  private Stream<Threat> threatsOf(Detection detection, SourceEstimate own, String source) {
    Settings settings = layout.get().settings();
    double windowS = detection.estimate() == null ? 0 : detection.estimate().windowS();
    SourceEstimate sized =
        own.withMagnitude(ShakingField.likeliestMagnitude(own, windowS, settings));
    List<Threat> threats =
        new ArrayList<>(
            rules()
                .damageArea(sized, StopReason.P_WAVE_ESTIMATE, source, Threat.AnsweredBy.WAYSIDE));
    double known =
        alertOf(detection).flatMap(LiveAlert::estimate).map(SourceEstimate::magnitude).orElse(0.0);
    if (ShakingSettings.stopsByChance(settings)
        && sized.magnitude()
            >= Math.max(
                known + CLEARLY_LARGER, settings.get(NetworkSettings.DAMAGE_LEAST_MAGNITUDE))) {
      outputs.contain(
          "An onset's chances could not be estimated",
          () -> threats.addAll(track.threatsAlone(detection, own, source)));
    }
    return threats.stream();
  }

  private LiveAlert follow(Earthquake earthquake) {
    Instant now = clock.now();
    LiveAlert alert = alerts.of(earthquake, now);
    for (LiveAlert merged : alerts.merge(alert, earthquake.absorbed(), now)) {
      sightings.replaceAll(
          (station, seen) ->
              seen.alert().equals(merged) ? new Sighting(seen.onset(), alert) : seen);
      if (journaller.knows(merged)) {
        journaller.tell(alert, layout.get(), now);
        journaller.tell(merged, layout.get(), now);
      }
    }
    return alert;
  }

  private void actOnEstimate(LiveAlert alert, Detection detection) {
    boolean estimated =
        outputs.contain(
            "The shaking along the track could not be estimated",
            () -> track.changed(alert, detection));
    if (!estimated || !ShakingSettings.stopsByChance(layout.get().settings())) {
      alert
          .takeNewEstimate()
          .filter(estimate -> alert.mayStopTrains(layout.get()))
          .ifPresent(estimate -> stopDamageArea(alert, estimate, detection));
    }
    if (!journaller.knows(alert) && alerts.overshadowing(alert, clock.now()).isEmpty()) {
      journaller.tell(alert, layout.get(), clock.now());
    }
  }

  private void stopDamageArea(LiveAlert alert, SourceEstimate estimate, Detection detection) {
    String source = alert.estimateName(estimate);
    List<Threat> threats =
        rules().damageArea(estimate, StopReason.P_WAVE_ESTIMATE, source, Threat.AnsweredBy.RULE);
    placer.revise(source, threats);
    placer.place(
        threats.stream().filter(threat -> !hasPassedCalmly(alert, threat)).toList(),
        detection,
        () -> alert);
  }

  /** A late estimate stops nothing where its shaking has been measured, and is over. */
  private boolean hasPassedCalmly(LiveAlert alert, Threat threat) {
    return threat.until().isBefore(threat.at())
        && new ReleaseFactsCollector(layout.get(), reports, clock.now())
            .of(alert, threat.segment(), List.of(), 0, clock.now())
            .waiting()
            .measuredCalm();
  }

  /** Notes that a station is listening, and what it measures. */
  void heard(Shaking shaking) {
    associator.heard(shaking);
    outputs.contain("Shaking could not be put down to an earthquake", () -> track.measure(shaking));
  }

  /** The alert to which a station's shaking belongs; with none, a new one. */
  LiveAlert shakenBy(Station station, Instant at) {
    Instant now = clock.now();
    return Optional.ofNullable(sightings.get(station.id()))
        .map(Sighting::alert)
        .filter(journaller::knows)
        .map(seen -> alerts.drowning(seen, station, at, now).orElse(seen))
        .or(() -> alerts.shaking(station, at, now))
        .orElseGet(() -> alerts.unannounced(station, at, now));
  }

  /** Whether the waves of a known earthquake are passing a station. */
  boolean expectsShaking(Station station, Instant at) {
    return alerts.expectedGal(station, at, clock.now()) >= EXPECTED_GAL;
  }

  Optional<LiveAlert> alertOf(Detection detection) {
    return Optional.ofNullable(sightings.get(detection.station()))
        .filter(seen -> seen.onset().equals(detection.onset()))
        .map(Sighting::alert);
  }

  /** Takes back an alert from before a restart. */
  void restore(Alert alert) {
    alerts.restore(alert).ifPresent(associator::restore);
    journaller.restore(alert, clock.now());
  }

  /** Lets go of the earthquakes that are over. */
  void retire() {
    letGo(alerts.retire(clock.now()));
  }

  /** Drops alerts that have ended elsewhere, unless they hold a segment by now. */
  void forget(Set<String> ids) {
    letGo(alerts.drop(ids));
  }

  private void letGo(List<String> over) {
    over.forEach(associator::forget);
    if (!over.isEmpty()) {
      sightings
          .values()
          .removeIf(
              seen ->
                  seen.alert().earthquake() == null
                      || over.contains(seen.alert().earthquake().id()));
    }
    journaller.keepOnly(alerts.all());
  }

  private StopRules rules() {
    return new StopRules(layout.get());
  }
}
