package org.quakebrake.core.source;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

/** One earthquake while it is followed: its picks, and the estimate that is kept up from them. */
final class TrackedEarthquake {
  /** With this many picks, the onsets alone fix the epicentre and one more changes little. */
  private static final int WELL_LOCATED = 8;

  private static final double GROWTH_TO_RELOCATE = 1.2;
  private static final int SETTLED_SLOWDOWN = 4;
  private static final double MAGNITUDE_STEP = 0.02;

  private final String id;
  private final List<String> absorbed = new ArrayList<>();

  /** One for each station, by onset; {@code detections} mirrors it, to be copied in one go. */
  private final List<Pick> picks = new ArrayList<>();

  private final List<Detection> detections = new ArrayList<>();
  private final Map<String, Pick> byStation = new HashMap<>();

  /** Each station's newest later trigger between its P and S waves: the rupture still grows. */
  private final Map<String, Pick> surges = new HashMap<>();

  private AssociationContext context;
  private List<Station> neighbours = List.of();
  private List<Pick> located = List.of();
  private Set<String> sizing = Set.of();
  private @Nullable Location location;
  private @Nullable SourceEstimate estimate;
  private Instant newest = Instant.MIN;
  private Instant locatedAt = Instant.MIN;
  private int counting;
  private int countingWhenLocated;
  private boolean locationStale;
  private boolean magnitudeStale;

  TrackedEarthquake(String id, AssociationContext context) {
    this.id = id;
    this.context = context;
  }

  static TrackedEarthquake restored(
      Earthquake earthquake, List<Pick> picks, AssociationContext context) {
    TrackedEarthquake track = new TrackedEarthquake(earthquake.id(), context);
    picks.forEach(track::put);
    track.absorbed.addAll(earthquake.absorbed());
    track.estimate = earthquake.estimate();
    return track;
  }

  String id() {
    return id;
  }

  void use(AssociationContext changed) {
    context = changed;
    neighbours = List.of();
  }

  List<Pick> picks() {
    return picks;
  }

  @Nullable Pick pickAt(String station) {
    return byStation.get(station);
  }

  /** How many stations take it for an earthquake. */
  int size() {
    return counting;
  }

  Instant newest() {
    return newest;
  }

  @Nullable SourceEstimate estimate() {
    return estimate;
  }

  /** Where it may lie. There must be a pick that counts. */
  Location location() {
    Location known = location;
    return known == null ? relocate() : known;
  }

  /** Makes this the station's pick, in place of any other. */
  void put(Pick pick) {
    Pick old = byStation.put(pick.id(), pick);
    boolean update = old != null && old.onset().equals(pick.onset());
    if (old != null && !update) {
      unlist(old);
    }
    int index = Collections.binarySearch(picks, pick, Pick.BY_ONSET);
    if (update) {
      picks.set(index, pick);
      detections.set(index, pick.detection());
    } else {
      picks.add(-index - 1, pick);
      detections.add(-index - 1, pick.detection());
    }
    counting += (pick.counts() ? 1 : 0) - (old != null && old.counts() ? 1 : 0);
    newest = Seconds.later(newest, pick.detection().at());
    locationStale |=
        old == null
            || !update
            || old.counts() != pick.counts()
            || counting < WELL_LOCATED
            || !Objects.equals(old.detection().sArrival(), pick.detection().sArrival());
    magnitudeStale |= sizing.contains(pick.id());
  }

  /** Gives up a pick that belongs to another earthquake. */
  void remove(Pick pick) {
    surges.computeIfPresent(
        pick.id(), (station, surge) -> surge.onset().equals(pick.onset()) ? null : surge);
    Pick old = byStation.get(pick.id());
    if (old != null && old.onset().equals(pick.onset())) {
      byStation.remove(pick.id());
      unlist(old);
      counting -= old.counts() ? 1 : 0;
      location = null;
    }
  }

  void surge(Pick pick) {
    surges.put(pick.id(), pick);
    newest = Seconds.later(newest, pick.detection().at());
    magnitudeStale = true;
  }

  void absorb(TrackedEarthquake other) {
    absorbed.add(other.id);
    absorbed.addAll(other.absorbed);
  }

  /** Brings the estimate up to date, and tells whether that took a new location. */
  boolean revise() {
    if (counting == 0) {
      return false;
    }
    if (counting == 1) {
      location = null;
      picks.stream().filter(Pick::counts).findFirst().ifPresent(this::adopt);
      return false;
    }
    boolean due = isLocationDue();
    if (due) {
      relocate();
    }
    if (due || magnitudeStale || estimate == null) {
      resize(location(), due);
    }
    return due;
  }

  Earthquake snapshot() {
    return new Earthquake(
        id,
        estimate,
        Collections.unmodifiableList(new ArrayList<>(detections)),
        List.copyOf(absorbed));
  }

  private void unlist(Pick pick) {
    int index = Collections.binarySearch(picks, pick, Pick.BY_ONSET);
    picks.remove(index);
    detections.remove(index);
  }

  private boolean isLocationDue() {
    if (location == null || counting < countingWhenLocated) {
      return true;
    }
    boolean settled = counting > WELL_LOCATED;
    if (counting > countingWhenLocated * (settled ? GROWTH_TO_RELOCATE : 1)) {
      return true;
    }
    double pauseS =
        context.settings().get(NetworkSettings.RELOCATE_S) * (settled ? SETTLED_SLOWDOWN : 1);
    return locationStale && Seconds.between(locatedAt, newest) >= pauseS;
  }

  private Location relocate() {
    List<Pick> all = FalseStarts.dropped(picks.stream().filter(Pick::counts).toList());
    located = sample(all, context.settings().get(NetworkSettings.MOST_PICKS));
    Pick first = all.get(0);
    if (neighbours.isEmpty()) {
      neighbours = context.watch().neighbours(first.position());
    }
    List<UntriggeredStations.Quiet> quiet =
        counting > WELL_LOCATED ? List.of() : context.watch().quietAmong(neighbours, first.onset());
    Location found = Locator.locate(context.settings(), context.times(), located, quiet);
    location = found;
    locatedAt = newest;
    countingWhenLocated = counting;
    locationStale = false;
    sizing = sizingStations(found);
    return found;
  }

  /**
   * The earliest picks, which are the clearest, and an even spread of the rest, which fix depth.
   */
  private static List<Pick> sample(List<Pick> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    int earliest = most / 2;
    int spread = most - earliest;
    int rest = Math.min(all.size(), 8 * most) - earliest;
    List<Pick> chosen = new ArrayList<>(all.subList(0, earliest));
    for (int i = 1; i <= spread; i++) {
      chosen.add(all.get(earliest + i * rest / spread - 1));
    }
    return chosen;
  }

  /**
   * The stations that triggered on the P wave: an S wave taken for P gives too large a magnitude.
   */
  private Set<String> sizingStations(Location where) {
    List<Pick> sound =
        located.stream().filter(pick -> pick.station().role() != Station.Role.HOME).toList();
    List<Pick> onP =
        sound.stream()
            .filter(
                pick -> {
                  double travelS =
                      context
                          .times()
                          .p(where.epicentre().distanceKm(pick.position()), where.depthKm());
                  return Math.abs(Seconds.between(where.origin(), pick.onset()) - travelS)
                      <= context.toleranceS(travelS);
                })
            .toList();
    return (onP.isEmpty() ? sound : onP)
        .stream().map(Pick::id).collect(Collectors.toCollection(TreeSet::new));
  }

  private void resize(Location where, boolean moved) {
    magnitudeStale = false;
    List<Magnitude.Reading> readings = new ArrayList<>();
    for (String station : sizing) {
      Pick pick = byStation.get(station);
      StationEstimate own = pick == null || !pick.counts() ? null : pick.estimate();
      if (pick != null && own != null) {
        double km = where.epicentre().distanceKm(pick.position());
        readings.add(new Magnitude.Reading(magnitudeAt(station, own, km), own.windowS()));
      }
    }
    if (readings.isEmpty()) {
      return;
    }
    Magnitude magnitude =
        Magnitude.of(readings, context.settings().get(NetworkSettings.MAGNITUDE_ERROR));
    SourceEstimate old = estimate;
    if (moved || old == null || Math.abs(old.magnitude() - magnitude.value()) >= MAGNITUDE_STEP) {
      estimate =
          new SourceEstimate(
              newest,
              where.origin(),
              where.epicentre(),
              where.depthKm(),
              magnitude.value(),
              where.uncertaintyKm(),
              magnitude.uncertainty(),
              counting);
    }
  }

  private double magnitudeAt(String station, StationEstimate own, double km) {
    Pick surge = surges.get(station);
    StationEstimate later = surge == null || !surge.counts() ? null : surge.estimate();
    return later == null
        ? own.magnitudeAt(km)
        : Math.max(own.magnitudeAt(km), later.magnitudeAt(km));
  }

  /**
   * Takes over the only station's own estimate. Without a direction, it is centred on the station.
   */
  private void adopt(Pick pick) {
    StationEstimate own = pick.estimate();
    if (own != null) {
      estimate =
          OneStationSource.of(
              pick, own, magnitudeAt(pick.id(), own, own.distanceKm()), newest, context);
    }
  }
}
