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
import org.quakebrake.core.release.Case;
import org.quakebrake.core.release.StationLog;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.Network;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/** Takes in what the stations and JMA report, keeps the alerts, and stops what is threatened. */
final class AlertService {
  private final Supplier<Layout> layout;
  private final Status status;
  private final TrainControl control;
  private final Chronicle chronicle;
  private final Incidents incidents;
  private final Network network;
  private final Presumption presumption;
  private final Bulletins bulletins = new Bulletins();
  private final Map<String, StationLog> logs = new HashMap<>();

  /** Each station's newest detection, while that is taken for an earthquake. */
  private final Map<String, Sighting> sightings = new HashMap<>();

  private record Sighting(Instant onset, Incident incident) {}

  AlertService(
      Supplier<Layout> layout,
      Status status,
      TrainControl control,
      Chronicle chronicle,
      Incidents incidents,
      Network network,
      Presumption presumption) {
    this.layout = layout;
    this.status = status;
    this.control = control;
    this.chronicle = chronicle;
    this.incidents = incidents;
    this.network = network;
    this.presumption = presumption;
  }

  Cases cases(Instant now) {
    return new Cases(layout.get(), logs, now);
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
        presumption.act(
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
        || !bulletins.isNews(telegram, now)) {
      return;
    }
    Warning warning = late ? Bulletins.movedTo(telegram, now) : telegram;
    Position epicentre = warning.epicentre();
    if (warning.cancelled()) {
      incidents.warnedOf(warning.event()).ifPresent(incident -> incident.follow(warning, now));
    } else if (epicentre != null) {
      Incident incident = incidents.of(warning, now);
      incident.follow(warning, now);
      hold(
          null,
          now,
          incident,
          Incident.estimateOf(warning)
              .map(source -> rules().damageArea(source, StopReason.EXTERNAL_WARNING))
              .orElseGet(
                  () ->
                      rules()
                          .aroundAssumedHypocentre(
                              epicentre, Objects.requireNonNullElse(warning.intensity(), 0.0))));
      chronicle.tell(incident, layout.get(), now);
    }
  }

  private void detected(Detection detection, Instant now) {
    List<Threat> onSite =
        detection.verdict() == Detection.Verdict.EARTHQUAKE ? rules().pWave(detection) : List.of();
    List<Incident> changed =
        network.accept(detection).stream().map(earthquake -> follow(earthquake, now)).toList();
    Optional<Incident> own = changed.stream().findFirst();
    own.ifPresent(
        incident -> {
          sightings.put(detection.station(), new Sighting(detection.onset(), incident));
          hold(detection, now, incident, onSite);
        });
    changed.forEach(incident -> actOnEstimate(incident, detection, now));
    chronicle.trigger(detection, own.filter(chronicle::knows).map(Incident::id).orElse(null));
    if (detection.verdict() == Detection.Verdict.NOISE && own.isPresent()) {
      sightings.remove(detection.station());
    }
  }

  private Incident follow(Earthquake earthquake, Instant now) {
    Incident incident = incidents.of(earthquake, now);
    for (Incident merged : incidents.merge(incident, earthquake.absorbed(), now)) {
      sightings.replaceAll(
          (station, seen) ->
              seen.incident().equals(merged) ? new Sighting(seen.onset(), incident) : seen);
      if (chronicle.knows(merged)) {
        chronicle.tell(incident, layout.get(), now);
        chronicle.tell(merged, layout.get(), now);
      }
    }
    return incident;
  }

  private void actOnEstimate(Incident incident, Detection detection, Instant now) {
    incident
        .takeNewEstimate()
        .filter(source -> mayStopTrains(incident))
        .ifPresent(
            source ->
                hold(
                    detection,
                    now,
                    incident,
                    rules().damageArea(source, StopReason.P_WAVE_ESTIMATE)));
    if (!chronicle.knows(incident) && incidents.overshadowing(incident, now).isEmpty()) {
      chronicle.tell(incident, layout.get(), now);
    }
  }

  /** Home sensors add to the evidence, but something else must have seen the earthquake too. */
  private boolean mayStopTrains(Incident incident) {
    return incident.jma() == Case.Jma.WARNING
        || incident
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
    presumption.repeatLater(() -> measure(shaking));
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
  private Incident shakenBy(Station station, Shaking shaking, Instant now) {
    return sighting(station.id())
        .map(Sighting::incident)
        .filter(chronicle::knows)
        .map(seen -> incidents.drowning(seen, station, shaking.at(), now).orElse(seen))
        .or(() -> incidents.shaking(station, shaking.at(), now))
        .orElseGet(() -> incidents.unannounced(station, shaking.at(), now));
  }

  Optional<Incident> incidentOf(Detection detection) {
    return sighting(detection.station())
        .filter(seen -> seen.onset().equals(detection.onset()))
        .map(Sighting::incident);
  }

  private Optional<Sighting> sighting(String station) {
    return Optional.ofNullable(sightings.get(station));
  }

  /** Lets go of the earthquakes that are over. */
  void retire(Instant now) {
    letGo(incidents.retire(now));
  }

  /** Drops alerts that have ended elsewhere, unless they hold a segment by now. */
  void forget(Set<String> alerts) {
    letGo(incidents.drop(alerts));
  }

  private void letGo(List<String> over) {
    over.forEach(network::forget);
    if (!over.isEmpty()) {
      sightings
          .values()
          .removeIf(
              seen ->
                  seen.incident().earthquake() == null
                      || over.contains(seen.incident().earthquake().id()));
    }
    chronicle.keepOnly(incidents.all());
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
      @Nullable Observation cause, Instant now, Incident incident, List<Threat> threats) {
    presumption.act(
        threats,
        now,
        (due, when) ->
            new Holder(layout.get(), cases(when), control, chronicle, incidents, cause, when)
                .hold(incident.survivor(), due));
  }
}
