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
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/**
 * Keeps one alert for each earthquake, whether stations, JMA or strong shaking told of it first.
 */
final class LiveAlerts {
  /** An alert takes in new reports for this long after its last one. */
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

  private final Map<String, LiveAlert> byId = new LinkedHashMap<>();
  private final Map<String, LiveAlert> byEarthquake = new HashMap<>();
  private final Supplier<ProtectionLayout> layout;

  LiveAlerts(Supplier<ProtectionLayout> layout) {
    this.layout = layout;
  }

  Collection<LiveAlert> all() {
    return byId.values();
  }

  Optional<LiveAlert> find(@Nullable String id) {
    return id == null ? Optional.empty() : Optional.ofNullable(byId.get(id));
  }

  LiveAlert of(Earthquake earthquake, Instant now) {
    LiveAlert liveAlert = byEarthquake.get(earthquake.id());
    if (liveAlert == null) {
      Optional<Detection> first = earthquake.picks().stream().findFirst();
      Instant onset = first.map(Detection::onset).orElse(now);
      Position place = first.map(pick -> positionOf(pick.station())).orElse(null);
      liveAlert =
          followed(now)
              .filter(
                  known ->
                      known.earthquake() == null && place != null && expects(known, onset, place))
              .findFirst()
              .orElseGet(() -> open(new LiveAlert(earthquake.id(), now, onset, place)));
      byEarthquake.put(earthquake.id(), liveAlert);
    }
    liveAlert.follow(earthquake, now);
    return liveAlert;
  }

  /** Folds into an alert those whose earthquakes it has absorbed, and returns them. */
  List<LiveAlert> merge(LiveAlert survivor, List<String> absorbed, Instant now) {
    List<LiveAlert> merged = new ArrayList<>();
    for (String earthquake : absorbed) {
      LiveAlert other = byEarthquake.remove(earthquake);
      if (other != null && !other.id().equals(survivor.id())) {
        survivor.absorb(other, now);
        byId.remove(other.id());
        merged.add(other);
      }
    }
    return merged;
  }

  Optional<LiveAlert> warnedOf(String event) {
    return all().stream()
        .filter(
            liveAlert ->
                Optional.ofNullable(liveAlert.warning())
                    .map(Warning::event)
                    .filter(event::equals)
                    .isPresent())
        .findFirst();
  }

  LiveAlert of(Warning warning, Instant now) {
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
                    new LiveAlert(
                        Ids.of(warning.event(), now),
                        now,
                        Seconds.earlier(origin, now),
                        warning.epicentre())));
  }

  /** The alert whose waves shake a station now; of several, the largest. */
  Optional<LiveAlert> shaking(Station station, Instant at, Instant now) {
    return followed(now)
        .filter(liveAlert -> isPassing(liveAlert, station.position(), at))
        .max(
            Comparator.comparing(LiveAlert::stillHolds)
                .thenComparingDouble(liveAlert -> predictedGal(liveAlert, station.position())));
  }

  /**
   * The located earthquake in whose coda an unlocated, much smaller trigger lies. Such a trigger is
   * no alert of its own, until it is located, grows, or threatens a segment that could otherwise
   * run.
   */
  Optional<LiveAlert> overshadowing(LiveAlert lone, Instant now) {
    Position place = lone.place();
    if (place == null
        || lone.warning() != null
        || lone.stationsEstimate().filter(LiveAlert::isLocated).isPresent()) {
      return Optional.empty();
    }
    double magnitude = lone.stationsEstimate().map(SourceEstimate::magnitude).orElse(0.0);
    return all().stream()
        .filter(main -> Seconds.between(main.firstSign(), now) <= CODA_S)
        .filter(
            main ->
                main.stationsEstimate()
                    .filter(LiveAlert::isLocated)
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
  Optional<LiveAlert> drowning(LiveAlert earlier, Station station, Instant at, Instant now) {
    return shaking(station, at, now)
        .filter(
            later ->
                later.firstSign().isAfter(earlier.firstSign())
                    && predictedGal(later, station.position())
                        > predictedGal(earlier, station.position()));
  }

  /** An alert for strong shaking that no detection announced. */
  LiveAlert unannounced(Station station, Instant at, Instant now) {
    return open(new LiveAlert(Ids.of(station.id(), at), now, at, station.position()));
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
    LiveAlert liveAlert =
        open(
            new LiveAlert(
                alert.id(),
                alert.opened(),
                first.map(Detection::onset).orElse(alert.opened()),
                place));
    liveAlert.restore(alert);
    if (first.isPresent()) {
      liveAlert.follow(
          new Earthquake(alert.id(), alert.estimate(), alert.picks(), List.of()), alert.updated());
      byEarthquake.put(alert.id(), liveAlert);
    }
    return Optional.ofNullable(liveAlert.earthquake());
  }

  /** Drops the alerts that are over, and returns the earthquakes that the network can forget. */
  List<String> retire(Instant now) {
    byId.values()
        .removeIf(
            liveAlert ->
                !isFollowed(liveAlert, now)
                    && liveAlert.state() != Alert.State.ACTIVE
                    && !liveAlert.owesInspection());
    return unfollow(liveAlert -> !isFollowed(liveAlert, now));
  }

  /** Drops those of these alerts that have held nothing, and returns their earthquakes. */
  List<String> drop(Set<String> ids) {
    Predicate<LiveAlert> dropped =
        liveAlert -> ids.contains(liveAlert.id()) && !liveAlert.hasHeld();
    byId.values().removeIf(dropped);
    return unfollow(dropped);
  }

  private List<String> unfollow(Predicate<LiveAlert> which) {
    List<String> over =
        byEarthquake.entrySet().stream()
            .filter(entry -> which.test(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    over.forEach(byEarthquake::remove);
    return over;
  }

  /** Whether a place lies between an alert's first P wave and the end of its shaking. */
  private static boolean isPassing(LiveAlert liveAlert, Position place, Instant at) {
    if (liveAlert.place() == null) {
      return false;
    }
    double km = liveAlert.place().distanceKm(place);
    double sinceS = Seconds.between(liveAlert.firstSign(), at);
    return sinceS >= km / FASTEST_KM_S - SAME_TIME_S && sinceS <= km / SLOWEST_KM_S + SHAKING_S;
  }

  /** The most that any earthquake whose waves are passing a station predicts there. */
  double expectedGal(Station station, Instant at, Instant now) {
    return followed(now)
        .filter(liveAlert -> isPassing(liveAlert, station.position(), at))
        .filter(liveAlert -> liveAlert.state() != Alert.State.CANCELLED)
        .mapToDouble(liveAlert -> predictedGal(liveAlert, station.position()))
        .max()
        .orElse(0);
  }

  private double predictedGal(LiveAlert liveAlert, Position place) {
    return liveAlert
        .estimate()
        .map(source -> layout.get().model().peakGal(source, source.epicentre().distanceKm(place)))
        .orElse(0.0);
  }

  /** Whether an alert that has no detections yet expects a P wave at this time and place. */
  private boolean expects(LiveAlert liveAlert, Instant onset, Position station) {
    return liveAlert
        .jmaEstimate()
        .map(source -> arrivesAt(source, onset, station))
        .orElseGet(
            () ->
                liveAlert.jma() != ReleaseFacts.Jma.CANCELLED && isNear(liveAlert, onset, station));
  }

  private boolean tellsOf(Warning warning, LiveAlert liveAlert) {
    Position place = liveAlert.place();
    Position epicentre = warning.epicentre();
    if (place == null || epicentre == null) {
      return false;
    }
    return LiveAlert.estimateOf(warning)
        .filter(source -> liveAlert.earthquake() != null)
        .map(source -> arrivesAt(source, liveAlert.firstSign(), place))
        .orElseGet(
            () ->
                isNear(
                    liveAlert,
                    Objects.requireNonNullElse(warning.origin(), warning.issued()),
                    epicentre));
  }

  private boolean arrivesAt(SourceEstimate source, Instant onset, Position station) {
    Instant expected =
        layout.get().model().pArrival(source, source.epicentre().distanceKm(station));
    return Math.abs(Seconds.between(expected, onset)) <= SAME_TIME_S;
  }

  private static boolean isNear(LiveAlert liveAlert, Instant time, Position place) {
    if (liveAlert.place() == null) {
      return false;
    }
    double km = liveAlert.place().distanceKm(place);
    return km <= SAME_PLACE_KM
        && Math.abs(Seconds.between(liveAlert.firstSign(), time))
            <= SAME_TIME_S + km / SLOWEST_KM_S;
  }

  private Stream<LiveAlert> followed(Instant now) {
    return all().stream().filter(liveAlert -> isFollowed(liveAlert, now));
  }

  /** Whether it still takes in reports. */
  boolean isFollowed(LiveAlert liveAlert, Instant now) {
    return Seconds.between(liveAlert.updated(), now) <= FOLLOWED_S;
  }

  private @Nullable Position positionOf(String station) {
    return layout.get().station(station).map(Station::position).orElse(null);
  }

  private LiveAlert open(LiveAlert liveAlert) {
    byId.put(liveAlert.id(), liveAlert);
    return liveAlert;
  }
}
