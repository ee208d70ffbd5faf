package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.release.Case;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/**
 * Keeps one incident for each earthquake, whether stations, JMA or strong shaking told of it first.
 */
final class Incidents {
  /** An incident takes in new reports for this long after its last one. */
  private static final double FOLLOWED_S = 180;

  /** How far an onset or origin may lie from the time that another source's estimate gives it. */
  private static final double SAME_TIME_S = 10;

  /** How far apart two sources' epicentres may lie, beside their uncertainty. */
  private static final double SAME_PLACE_KM = 100;

  /** The slowest waves that still shake hard, and how long strong shaking lasts behind them. */
  private static final double SLOWEST_KM_S = 2;

  private static final double SHAKING_S = 120;
  private static final double FASTEST_KM_S = 9;

  /**
   * Lone triggers count as a located earthquake's coda for this long, if they are this much
   * smaller.
   */
  private static final double CODA_S = 900;

  private static final double CODA_MAGNITUDE_STEP = 1;

  private final Map<String, Incident> byId = new LinkedHashMap<>();
  private final Map<String, Incident> byEarthquake = new HashMap<>();
  private final Supplier<Layout> layout;

  Incidents(Supplier<Layout> layout) {
    this.layout = layout;
  }

  Collection<Incident> all() {
    return byId.values();
  }

  Optional<Incident> find(@Nullable String id) {
    return id == null ? Optional.empty() : Optional.ofNullable(byId.get(id));
  }

  Incident of(Earthquake earthquake, Instant now) {
    Incident incident = byEarthquake.get(earthquake.id());
    if (incident == null) {
      Optional<Detection> first = earthquake.picks().stream().findFirst();
      Instant onset = first.map(Detection::onset).orElse(now);
      Position place = first.map(pick -> positionOf(pick.station())).orElse(null);
      incident =
          followed(now)
              .filter(
                  known ->
                      known.earthquake() == null && place != null && expects(known, onset, place))
              .findFirst()
              .orElseGet(() -> open(new Incident(earthquake.id(), now, onset, place)));
      byEarthquake.put(earthquake.id(), incident);
    }
    incident.follow(earthquake, now);
    return incident;
  }

  /** Folds into an incident those whose earthquakes it has absorbed, and returns them. */
  List<Incident> merge(Incident survivor, List<String> absorbed, Instant now) {
    List<Incident> merged = new ArrayList<>();
    for (String earthquake : absorbed) {
      Incident other = byEarthquake.remove(earthquake);
      if (other != null && !other.id().equals(survivor.id())) {
        survivor.absorb(other, now);
        byId.remove(other.id());
        merged.add(other);
      }
    }
    return merged;
  }

  Optional<Incident> warnedOf(String event) {
    return all().stream()
        .filter(incident -> incident.warning() != null && incident.warning().event().equals(event))
        .findFirst();
  }

  Incident of(Warning warning, Instant now) {
    Instant origin = Objects.requireNonNullElse(warning.origin(), warning.issued());
    return warnedOf(warning.event())
        .or(
            () ->
                followed(now)
                    .filter(known -> known.warning() == null && tellsOf(warning, known))
                    .max(Comparator.comparingLong(known -> known.picks().count())))
        .orElseGet(
            () ->
                open(
                    new Incident(
                        Ids.of(warning.event(), now),
                        now,
                        Seconds.earlier(origin, now),
                        warning.epicentre())));
  }

  /** The incident whose waves shake a station now; of several, the largest. */
  Optional<Incident> shaking(Station station, Instant at, Instant now) {
    return followed(now)
        .filter(incident -> isPassing(incident, station.position(), at))
        .max(
            Comparator.comparing(Incident::stillHolds)
                .thenComparingDouble(incident -> predictedGal(incident, station.position())));
  }

  /**
   * The located earthquake in whose coda an unlocated, much smaller trigger lies. Such a trigger is
   * no alert of its own, until it is located, grows, or threatens a segment that could otherwise
   * run.
   */
  Optional<Incident> overshadowing(Incident lone, Instant now) {
    Position place = lone.place();
    if (place == null
        || lone.warning() != null
        || lone.stationsEstimate().filter(Incident::isLocated).isPresent()) {
      return Optional.empty();
    }
    double magnitude = lone.stationsEstimate().map(SourceEstimate::magnitude).orElse(0.0);
    return all().stream()
        .filter(main -> Seconds.between(main.firstSign(), now) <= CODA_S)
        .filter(
            main ->
                main.stationsEstimate()
                    .filter(Incident::isLocated)
                    .filter(source -> source.magnitude() - magnitude >= CODA_MAGNITUDE_STEP)
                    .filter(
                        source ->
                            source.epicentre().distanceKm(place)
                                <= Math.max(
                                    SAME_PLACE_KM,
                                    layout
                                        .get()
                                        .model()
                                        .damageRadiusKm(source, layout.get().lowestLimitGal())))
                    .isPresent())
        .findFirst();
  }

  /**
   * A later, larger earthquake that shakes a station which has triggered only on {@code earlier}.
   */
  Optional<Incident> drowning(Incident earlier, Station station, Instant at, Instant now) {
    return shaking(station, at, now)
        .filter(
            later ->
                later.firstSign().isAfter(earlier.firstSign())
                    && predictedGal(later, station.position())
                        > predictedGal(earlier, station.position()));
  }

  /** An incident for strong shaking that no detection announced. */
  Incident unannounced(Station station, Instant at, Instant now) {
    return open(new Incident(Ids.of(station.id(), at), now, at, station.position()));
  }

  /**
   * Takes back an alert from before a restart, and returns its earthquake if that is still to be
   * followed.
   */
  Optional<Earthquake> restore(Alert alert) {
    if (byId.containsKey(alert.id())) {
      return Optional.empty();
    }
    Optional<Detection> first = alert.picks().stream().findFirst();
    Position place =
        first
            .map(pick -> positionOf(pick.station()))
            .or(() -> Optional.ofNullable(alert.estimate()).map(SourceEstimate::epicentre))
            .orElse(null);
    Incident incident =
        open(
            new Incident(
                alert.id(),
                alert.opened(),
                first.map(Detection::onset).orElse(alert.opened()),
                place));
    alert.trains().forEach(incident::add);
    if (alert.warning() != null) {
      incident.follow(alert.warning(), alert.updated());
    }
    if (first.isPresent()) {
      incident.follow(
          new Earthquake(alert.id(), alert.estimate(), alert.picks(), List.of()), alert.updated());
      byEarthquake.put(alert.id(), incident);
    }
    return Optional.ofNullable(incident.earthquake());
  }

  /** Drops the incidents that are over, and returns the earthquakes that the network can forget. */
  List<String> retire(Instant now) {
    byId.values()
        .removeIf(incident -> !isFollowed(incident, now) && incident.state() != Alert.State.ACTIVE);
    return unfollow(incident -> !isFollowed(incident, now));
  }

  /** Drops those of these incidents that have held nothing, and returns their earthquakes. */
  List<String> drop(Set<String> ids) {
    Predicate<Incident> dropped = incident -> ids.contains(incident.id()) && !incident.hasHeld();
    byId.values().removeIf(dropped);
    return unfollow(dropped);
  }

  private List<String> unfollow(Predicate<Incident> which) {
    List<String> over =
        byEarthquake.entrySet().stream()
            .filter(entry -> which.test(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    over.forEach(byEarthquake::remove);
    return over;
  }

  /** Whether a place lies between an incident's first P wave and the end of its shaking. */
  private static boolean isPassing(Incident incident, Position place, Instant at) {
    if (incident.place() == null) {
      return false;
    }
    double km = incident.place().distanceKm(place);
    double sinceS = Seconds.between(incident.firstSign(), at);
    return sinceS >= km / FASTEST_KM_S - SAME_TIME_S && sinceS <= km / SLOWEST_KM_S + SHAKING_S;
  }

  private double predictedGal(Incident incident, Position place) {
    return incident
        .estimate()
        .map(source -> layout.get().model().peakGal(source, source.epicentre().distanceKm(place)))
        .orElse(0.0);
  }

  /** Whether an incident that has no detections yet expects a P wave at this time and place. */
  private boolean expects(Incident incident, Instant onset, Position station) {
    return incident
        .jmaEstimate()
        .map(source -> arrivesAt(source, onset, station))
        .orElseGet(() -> incident.jma() != Case.Jma.CANCELLED && isNear(incident, onset, station));
  }

  private boolean tellsOf(Warning warning, Incident incident) {
    Position place = incident.place();
    Position epicentre = warning.epicentre();
    if (place == null || epicentre == null) {
      return false;
    }
    return Incident.estimateOf(warning)
        .filter(source -> incident.earthquake() != null)
        .map(source -> arrivesAt(source, incident.firstSign(), place))
        .orElseGet(
            () ->
                isNear(
                    incident,
                    Objects.requireNonNullElse(warning.origin(), warning.issued()),
                    epicentre));
  }

  private boolean arrivesAt(SourceEstimate source, Instant onset, Position station) {
    Instant expected =
        layout.get().model().pArrival(source, source.epicentre().distanceKm(station));
    return Math.abs(Seconds.between(expected, onset)) <= SAME_TIME_S;
  }

  private static boolean isNear(Incident incident, Instant time, Position place) {
    if (incident.place() == null) {
      return false;
    }
    double km = incident.place().distanceKm(place);
    return km <= SAME_PLACE_KM
        && Math.abs(Seconds.between(incident.firstSign(), time)) <= SAME_TIME_S + km / SLOWEST_KM_S;
  }

  private Stream<Incident> followed(Instant now) {
    return all().stream().filter(incident -> isFollowed(incident, now));
  }

  private static boolean isFollowed(Incident incident, Instant now) {
    return Seconds.between(incident.updated(), now) <= FOLLOWED_S;
  }

  private @Nullable Position positionOf(String station) {
    return layout.get().station(station).map(Station::position).orElse(null);
  }

  private Incident open(Incident incident) {
    byId.put(incident.id(), incident);
    return incident;
  }
}
