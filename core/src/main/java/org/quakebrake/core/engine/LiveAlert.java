package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.shaking.ShakingField;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/** An alert as it develops: what the stations and JMA have said, and the holds that it caused. */
final class LiveAlert {
  /** An alert carries only its earliest picks; the triggers' own entries hold them all. */
  private static final int PICKS_SHOWN = 40;

  /** JMA's early epicentres are given to 0.1°, and its magnitudes move by about this much. */
  private static final double JMA_UNCERTAINTY_KM = 10;

  private static final double JMA_MAGNITUDE_UNCERTAINTY = 0.3;
  private static final double UNSTATED_DEPTH_KM = 10;

  /** An earthquake that is younger than this at a restart has its peaks still to come. */
  private static final double YOUNG_S = 5;

  /** Magnitudes are shown to a tenth. */
  private static final double MAGNITUDE_STEP = 0.1;

  private final String id;
  private final Instant opened;
  private final Instant firstSign;
  private final @Nullable Position place;
  private final List<LiveHold> holds = new ArrayList<>();

  private final Map<String, AffectedTrain> trains = new LinkedHashMap<>();
  private @Nullable Earthquake earthquake;

  /** The newest telegram of each JMA product, the latest last. */
  private final Map<String, Warning> telegrams = new LinkedHashMap<>();

  /** The newest source that each product has given. */
  private final Map<String, SourceEstimate> warned = new LinkedHashMap<>();

  /** Its stored record, if it had ended before a restart and has held nothing since. */
  private @Nullable Alert ended;

  private final ShakingField shaking;
  private @Nullable ShakingMap map;
  private @Nullable Instant restoredUpdate;
  private double heldMagnitude;
  private @Nullable LiveAlert mergedInto;
  private @Nullable SourceEstimate actedOn;
  private Instant warnedAt = Instant.MIN;
  private Instant updated;
  private boolean waitOver;

  /**
   * Opens an alert.
   *
   * @param firstSign the first onset, JMA's origin time, or the first strong shaking
   * @param place where that was seen
   */
  LiveAlert(String id, Instant opened, Instant firstSign, @Nullable Position place) {
    this.id = id;
    this.opened = opened;
    this.firstSign = firstSign;
    this.place = place;
    this.updated = opened;
    shaking = new ShakingField(firstSign);
  }

  String id() {
    return id;
  }

  Instant opened() {
    return opened;
  }

  Instant firstSign() {
    return firstSign;
  }

  Instant updated() {
    return updated;
  }

  @Nullable Position place() {
    return place;
  }

  @Nullable Earthquake earthquake() {
    return earthquake;
  }

  Optional<Earthquake> sizedEarthquake() {
    return Optional.ofNullable(earthquake)
        .map(
            known ->
                new Earthquake(
                    known.id(), stationsEstimate().orElse(null), known.picks(), known.absorbed()));
  }

  /** The latest telegram that stands; with none, the latest cancellation. */
  @Nullable Warning warning() {
    return telegrams.values().stream()
        .reduce((earlier, later) -> later.cancelled() && !earlier.cancelled() ? earlier : later)
        .orElse(null);
  }

  void follow(Earthquake newer, Instant now) {
    earthquake = newer;
    updated = now;
  }

  void follow(Warning newer, Instant now) {
    telegrams.remove(newer.product());
    telegrams.put(newer.product(), newer);
    estimateOf(newer).ifPresent(source -> warned.put(newer.product(), source));
    warnedAt = now;
    updated = now;
  }

  /** Takes back what only its record knows. */
  void restore(Alert stored) {
    restoredUpdate = stored.updated();
    stored.trains().forEach(this::add);
    heldMagnitude = Objects.requireNonNullElse(stored.heldMagnitude(), 0.0);
    ended = stored.state() == Alert.State.ACTIVE ? null : stored;
    if (stored.warning() != null) {
      follow(stored.warning(), stored.updated());
    }
  }

  ShakingField shaking() {
    return shaking;
  }

  /** Its shaking along the track as last journalled, unless its source has been taken back. */
  Optional<ShakingMap> map() {
    return shaking.source().isPresent() ? Optional.ofNullable(map) : Optional.empty();
  }

  void setMap(ShakingMap journalled) {
    map = journalled;
  }

  /** Whether more speaks for it than one trigger that no S wave followed. */
  boolean isConfirmed() {
    return jma() == ReleaseFacts.Jma.WARNING
        || picks().count() > 1
        || picks().anyMatch(pick -> pick.sArrival() != null);
  }

  /** Whether anything has been heard of it since it was stored. */
  boolean hasNews() {
    return restoredUpdate == null || updated.isAfter(restoredUpdate);
  }

  boolean wasShakingBeforeRestore() {
    return restoredUpdate != null && Seconds.between(firstSign, restoredUpdate) > YOUNG_S;
  }

  /** Home sensors add to the evidence, but something else must have seen the earthquake too. */
  boolean mayStopTrains(ProtectionLayout layout) {
    return picks()
        .flatMap(pick -> layout.station(pick.station()).stream())
        .anyMatch(
            station -> station.role() != Station.Role.HOME || jma() == ReleaseFacts.Jma.WARNING);
  }

  /** A release that answered one station's word has not answered two, or a location. */
  String estimateName(SourceEstimate estimate) {
    return "estimate " + id + " " + Math.min(estimate.stations(), 3);
  }

  /** The source that a telegram gives, unless it only assumes one. */
  static Optional<SourceEstimate> estimateOf(Warning warning) {
    Position epicentre = warning.epicentre();
    Double magnitude = warning.magnitude();
    if (warning.assumed() || epicentre == null || magnitude == null) {
      return Optional.empty();
    }
    return Optional.of(
        new SourceEstimate(
            warning.issued(),
            Objects.requireNonNullElse(warning.origin(), warning.issued()),
            epicentre,
            Objects.requireNonNullElse(warning.depthKm(), UNSTATED_DEPTH_KM),
            magnitude,
            JMA_UNCERTAINTY_KM,
            JMA_MAGNITUDE_UNCERTAINTY,
            0));
  }

  /** Takes over the holds, trains and warning of an alert that turned out to be this one. */
  void absorb(LiveAlert other, Instant now) {
    other.holds.forEach(
        hold -> {
          hold.moveTo(id);
          add(hold);
        });
    other.trains.forEach(trains::putIfAbsent);
    shaking.absorb(other.shaking);
    if (telegrams.isEmpty()) {
      other.telegrams.values().forEach(telegram -> follow(telegram, now));
    }
    other.holds.clear();
    other.mergedInto = this;
    other.updated = now;
  }

  /** This alert, or the one that has absorbed it. */
  LiveAlert survivor() {
    return mergedInto == null ? this : mergedInto.survivor();
  }

  /** The detections that are still taken for an earthquake, earliest first. */
  Stream<Detection> picks() {
    return earthquake == null
        ? Stream.empty()
        : earthquake.picks().stream()
            .filter(pick -> pick.verdict() == Detection.Verdict.EARTHQUAKE);
  }

  /** With the magnitude that is likeliest by now, which may be the rupture's. */
  Optional<SourceEstimate> stationsEstimate() {
    return fromPWaves().map(shaking::sized);
  }

  private Optional<SourceEstimate> fromPWaves() {
    return Optional.ofNullable(earthquake).map(Earthquake::estimate);
  }

  /**
   * The source to predict shaking from: as {@link #estimate}, but none that has been taken back.
   */
  Optional<SourceEstimate> standingSource() {
    Optional<SourceEstimate> stations =
        fromPWaves().filter(source -> picks().findAny().isPresent());
    double jmaMagnitude = jmaEstimate().map(SourceEstimate::magnitude).orElse(0.0);
    // A telegram that says less must not hide what even one station has seen.
    return stations
        .filter(source -> isLocated(source) || source.magnitude() > jmaMagnitude)
        .or(this::jmaEstimate)
        .or(() -> stations);
  }

  /** The stations' estimate, if it has changed since this was last asked. */
  Optional<SourceEstimate> takeNewEstimate() {
    Optional<SourceEstimate> estimate =
        stationsEstimate().filter(source -> !source.equals(actedOn));
    estimate.ifPresent(source -> actedOn = source);
    return estimate;
  }

  /** The newest source of each JMA product whose warning stands. */
  Stream<SourceEstimate> jmaEstimates() {
    return telegrams.values().stream()
        .filter(telegram -> !telegram.cancelled())
        .flatMap(telegram -> Optional.ofNullable(warned.get(telegram.product())).stream());
  }

  /** The largest of them. */
  Optional<SourceEstimate> jmaEstimate() {
    return jmaEstimates().max(Comparator.comparingDouble(SourceEstimate::magnitude));
  }

  /** Every estimate that stands. */
  Stream<SourceEstimate> estimates() {
    return Stream.concat(stationsEstimate().stream(), jmaEstimates());
  }

  /** The estimate to show: the network's once it is located, else JMA's, else what there is. */
  Optional<SourceEstimate> estimate() {
    return stationsEstimate()
        .filter(LiveAlert::isLocated)
        .or(this::jmaEstimate)
        .or(this::stationsEstimate)
        .or(() -> warned.values().stream().findFirst());
  }

  /** Three arrival times fix an epicentre. */
  static boolean isLocated(SourceEstimate estimate) {
    return estimate.stations() >= 3;
  }

  Instant warnedAt() {
    return warnedAt;
  }

  ReleaseFacts.Jma jma() {
    Warning warning = warning();
    if (warning == null) {
      return ReleaseFacts.Jma.NOTHING;
    }
    return warning.cancelled() ? ReleaseFacts.Jma.CANCELLED : ReleaseFacts.Jma.WARNING;
  }

  void add(LiveHold hold) {
    holds.add(hold);
    if (hold.stands()) {
      ended = null;
    }
    if (hold.evidence().facts().get("magnitude") instanceof Number magnitude) {
      heldMagnitude = Math.max(heldMagnitude, magnitude.doubleValue());
    }
  }

  /** Whether it has yet to stop a segment for the inspection that one of its holds left owing. */
  boolean owesInspection() {
    return holds.stream().anyMatch(LiveHold::owesInspection);
  }

  boolean hasHeld() {
    return !holds.isEmpty();
  }

  boolean stillHolds() {
    return holds.stream().anyMatch(LiveHold::stands);
  }

  void add(AffectedTrain train) {
    trains.putIfAbsent(train.trip(), train);
  }

  void setWaitOver(boolean over) {
    waitOver = over;
  }

  Alert.State state() {
    if (ended != null) {
      return ended.state();
    }
    if (stillHolds()) {
      return Alert.State.ACTIVE;
    }
    if (cancellation().isPresent()) {
      return Alert.State.CANCELLED;
    }
    return hasHeld() || waitOver || mergedInto != null ? Alert.State.CLOSED : Alert.State.ACTIVE;
  }

  /** The reason that lifted most of its holds; or, if it had none, what showed it to be false. */
  private Optional<ReleaseReason> cancellation() {
    if (mergedInto != null || stillHolds()) {
      return Optional.empty();
    }
    if (hasHeld()) {
      Map<ReleaseReason, Long> counts =
          holds.stream()
              .map(LiveHold::lift)
              .filter(Objects::nonNull)
              .collect(Collectors.groupingBy(Lift::reason, TreeMap::new, Collectors.counting()));
      return counts.containsKey(ReleaseReason.DISPATCHER)
          ? Optional.empty()
          : counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
    if (picks().findAny().isPresent() || jma() == ReleaseFacts.Jma.WARNING) {
      return Optional.empty();
    }
    return jma() == ReleaseFacts.Jma.CANCELLED
        ? Optional.of(ReleaseReason.SOURCE_CANCELLED)
        : Optional.ofNullable(earthquake).map(noise -> ReleaseReason.NOISE);
  }

  Alert snapshot(ProtectionLayout layout) {
    if (ended != null) {
      return ended;
    }
    double held =
        stillHolds()
            ? Math.max(heldMagnitude, jmaEstimate().map(SourceEstimate::magnitude).orElse(0.0))
            : heldMagnitude;
    boolean above = held >= estimate().map(SourceEstimate::magnitude).orElse(0.0) + MAGNITUDE_STEP;
    double radiusKm =
        estimate()
            .map(
                source ->
                    layout.model().damageRadiusKm(source, layout.get(RailwaySettings.LIMIT_GAL)))
            .orElse(0.0);
    List<Detection> earliest =
        earthquake == null ? List.of() : earthquake.picks().stream().limit(PICKS_SHOWN).toList();
    return new Alert(
        id,
        opened,
        updated,
        state(),
        estimate().orElse(null),
        radiusKm,
        earliest,
        warning(),
        List.copyOf(trains.values()),
        cancellation().orElse(null),
        mergedInto == null ? null : mergedInto.id,
        above ? held : null);
  }
}
