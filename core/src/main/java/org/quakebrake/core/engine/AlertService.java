package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.release.StationLog;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.EventAssociator;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/** Takes in what the stations and JMA report, keeps the alerts, and stops what is threatened. */
final class AlertService {
  private final Supplier<ProtectionLayout> layout;
  private final Status status;
  private final TrainControl control;
  private final AlertJournaller journaller;
  private final LiveAlerts liveAlerts;
  private final EventAssociator network;
  private final TakeoverState takeover;
  private final JmaWarnings jmaWarnings = new JmaWarnings();
  private final Map<String, StationLog> logs = new HashMap<>();

  /** Each station's newest detection, while that is taken for an earthquake. */
  private final Map<String, Sighting> sightings = new HashMap<>();

  private record Sighting(Instant onset, LiveAlert liveAlert) {}

  AlertService(
      Supplier<ProtectionLayout> layout,
      Status status,
      TrainControl control,
      AlertJournaller journaller,
      LiveAlerts liveAlerts,
      EventAssociator network,
      TakeoverState takeover) {
    this.layout = layout;
    this.status = status;
    this.control = control;
    this.journaller = journaller;
    this.liveAlerts = liveAlerts;
    this.network = network;
    this.takeover = takeover;
  }

  ReleaseFactsCollector factsCollector(Instant now) {
    return new ReleaseFactsCollector(layout.get(), logs, now);
  }

  void observe(Station station, Observation observation, Instant now) {
    StationLog log = logs.computeIfAbsent(station.id(), id -> new StationLog());
    boolean late = Seconds.between(observation.at(), now) > layout.get().get(StreamSettings.LATE_S);
    if (station.inMaintenanceAt(observation.at()) || observation instanceof Fault) {
      if (!late) {
        log.fault();
      }
    } else if (observation instanceof Shaking shaking) {
      if (late) {
        takeover.act(
            rules().measuredLate(shaking, now),
            now,
            (threats, when) -> shakenEarlier(shaking, threats, when));
      } else {
        log.report(shaking);
        shaken(station, shaking, now);
      }
    } else if (observation instanceof Detection detection && !late) {
      if (detection.verdict() == Detection.Verdict.EARTHQUAKE) {
        log.saw(detection);
      }
      detected(detection, now);
    }
  }

  void warn(Warning telegram, Instant now) {
    boolean late =
        Seconds.between(telegram.issued(), now) > layout.get().get(StreamSettings.LATE_S);
    if (telegram.drill()
        || (late && !telegram.cancelled() && status == Status.ACTUAL)
        || !jmaWarnings.isNews(telegram, now)) {
      return;
    }
    Warning warning = late ? JmaWarnings.movedTo(telegram, now) : telegram;
    Position epicentre = warning.epicentre();
    if (warning.cancelled()) {
      liveAlerts.warnedOf(warning.event()).ifPresent(liveAlert -> liveAlert.follow(warning, now));
    } else if (epicentre != null) {
      LiveAlert liveAlert = liveAlerts.of(warning, now);
      liveAlert.follow(warning, now);
      hold(
          null,
          now,
          liveAlert,
          LiveAlert.estimateOf(warning)
              .map(source -> rules().damageArea(source, StopReason.EXTERNAL_WARNING))
              .orElseGet(
                  () ->
                      rules()
                          .aroundAssumedHypocentre(
                              epicentre, Objects.requireNonNullElse(warning.intensity(), 0.0))));
      journaller.tell(liveAlert, layout.get(), now);
    }
  }

  private void detected(Detection detection, Instant now) {
    List<Threat> onSite =
        detection.verdict() == Detection.Verdict.EARTHQUAKE ? rules().pWave(detection) : List.of();
    List<LiveAlert> changed =
        network.accept(detection).stream().map(earthquake -> follow(earthquake, now)).toList();
    Optional<LiveAlert> own = changed.stream().findFirst();
    own.ifPresent(
        liveAlert -> {
          sightings.put(detection.station(), new Sighting(detection.onset(), liveAlert));
          hold(detection, now, liveAlert, onSite);
        });
    changed.forEach(liveAlert -> actOnEstimate(liveAlert, detection, now));
    journaller.trigger(detection, own.filter(journaller::knows).map(LiveAlert::id).orElse(null));
    if (detection.verdict() == Detection.Verdict.NOISE && own.isPresent()) {
      sightings.remove(detection.station());
    }
  }

  private LiveAlert follow(Earthquake earthquake, Instant now) {
    LiveAlert liveAlert = liveAlerts.of(earthquake, now);
    for (LiveAlert merged : liveAlerts.merge(liveAlert, earthquake.absorbed(), now)) {
      sightings.replaceAll(
          (station, seen) ->
              seen.liveAlert().equals(merged) ? new Sighting(seen.onset(), liveAlert) : seen);
      if (journaller.knows(merged)) {
        journaller.tell(liveAlert, layout.get(), now);
        journaller.tell(merged, layout.get(), now);
      }
    }
    return liveAlert;
  }

  private void actOnEstimate(LiveAlert liveAlert, Detection detection, Instant now) {
    liveAlert
        .takeNewEstimate()
        .filter(source -> mayStopTrains(liveAlert))
        .ifPresent(
            source ->
                hold(
                    detection,
                    now,
                    liveAlert,
                    rules().damageArea(source, StopReason.P_WAVE_ESTIMATE)));
    if (!journaller.knows(liveAlert) && liveAlerts.overshadowing(liveAlert, now).isEmpty()) {
      journaller.tell(liveAlert, layout.get(), now);
    }
  }

  /** Home sensors add to the evidence, but something else must have seen the earthquake too. */
  private boolean mayStopTrains(LiveAlert liveAlert) {
    return liveAlert.jma() == ReleaseFacts.Jma.WARNING
        || liveAlert
            .picks()
            .anyMatch(
                pick ->
                    layout
                        .get()
                        .station(pick.station())
                        .filter(station -> station.role() != Station.Role.HOME)
                        .isPresent());
  }

  private void shaken(Station station, Shaking shaking, Instant now) {
    List<Threat> measured = rules().measured(shaking);
    if (!measured.isEmpty()) {
      hold(shaking, now, shakenBy(station, shaking, now), measured);
    }
    // Only a station that saw an earthquake speaks for its surroundings: a machine beside it shakes
    // nothing else.
    if (station.role() != Station.Role.HOME && sighting(station.id()).isPresent()) {
      List<Threat> nearby = rules().nearby(station, shaking);
      if (!nearby.isEmpty()) {
        hold(shaking, now, shakenBy(station, shaking, now), nearby);
      }
    }
    takeover.repeatLater(() -> measure(shaking));
    network.heard(shaking);
  }

  private void shakenEarlier(Shaking shaking, List<Threat> threats, Instant now) {
    for (Threat threat : threats) {
      if (control.holdsOn(threat.segment().id()).stream().noneMatch(LiveHold::reachedLimit)) {
        control.begin(
            LiveHold.manual(
                Ids.of(threat.segment().id(), shaking.at()),
                threat.segment().id(),
                null,
                threat.reason(),
                threat.evidence().get(),
                now),
            now);
      }
    }
    if (!threats.isEmpty()) {
      measure(shaking);
    }
  }

  private void measure(Shaking shaking) {
    for (Segment segment : layout.get().guardedBy(shaking.station())) {
      for (LiveHold hold : control.holdsOn(segment.id())) {
        boolean reachedBefore = hold.reachedLimit();
        hold.measure(shaking, layout.get().limitGal(segment), layout.get().settings());
        if (hold.reachedLimit() && !reachedBefore) {
          control.journalIfChanged(hold);
        }
      }
    }
  }

  /** The incident to which a station's shaking belongs. */
  private LiveAlert shakenBy(Station station, Shaking shaking, Instant now) {
    return sighting(station.id())
        .map(Sighting::liveAlert)
        .filter(journaller::knows)
        .map(seen -> liveAlerts.drowning(seen, station, shaking.at(), now).orElse(seen))
        .or(() -> liveAlerts.shaking(station, shaking.at(), now))
        .orElseGet(() -> liveAlerts.unannounced(station, shaking.at(), now));
  }

  Optional<LiveAlert> incidentOf(Detection detection) {
    return sighting(detection.station())
        .filter(seen -> seen.onset().equals(detection.onset()))
        .map(Sighting::liveAlert);
  }

  private Optional<Sighting> sighting(String station) {
    return Optional.ofNullable(sightings.get(station));
  }

  /** Lets go of the earthquakes that are over. */
  void retire(Instant now) {
    letGo(liveAlerts.retire(now));
  }

  /** Drops alerts that have ended elsewhere, unless they hold a segment by now. */
  void forget(Set<String> alerts) {
    letGo(liveAlerts.drop(alerts));
  }

  private void letGo(List<String> over) {
    over.forEach(network::forget);
    if (!over.isEmpty()) {
      sightings
          .values()
          .removeIf(
              seen ->
                  seen.liveAlert().earthquake() == null
                      || over.contains(seen.liveAlert().earthquake().id()));
    }
    journaller.keepOnly(liveAlerts.all());
  }

  /** Whether a wayside station of the segment reported the limit in its last seconds. */
  boolean isShaking(Segment segment, Instant now) {
    return layout.get().waysideOf(segment.id()).stream()
        .map(logs::get)
        .filter(Objects::nonNull)
        .anyMatch(log -> log.isShaking(layout.get().limitGal(segment), now));
  }

  private StopRules rules() {
    return new StopRules(layout.get());
  }

  private void hold(
      @Nullable Observation cause, Instant now, LiveAlert liveAlert, List<Threat> threats) {
    takeover.act(
        threats,
        now,
        (due, when) ->
            new HoldPlacer(
                    layout.get(),
                    factsCollector(when),
                    control,
                    journaller,
                    liveAlerts,
                    cause,
                    when)
                .hold(liveAlert.survivor(), due));
  }
}
