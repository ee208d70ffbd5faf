package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.warning.Warning;

/**
 * The engine on a small railway, with stations that report what a test tells them to, a database
 * that can fail, and a train control that listens.
 *
 * <p>Three segments of 60 km run north. SOUTH and MIDDLE have a wayside station half way; NORTH has
 * none. COAST and CAPE are remote stations 20 km east of SOUTH and of NORTH.
 */
final class Stage implements Outputs {
  static final Position START = new Position(38, 140);
  static final String SOUTH = "south";
  static final String MIDDLE = "middle";
  static final String NORTH = "north";
  static final double EAST = 90;

  static final List<Station> STATIONS =
      List.of(
          Station.of("W-SOUTH", at(30, 0), Station.Role.WAYSIDE),
          Station.of("W-MIDDLE", at(90, 0), Station.Role.WAYSIDE),
          Station.of("COAST", at(30, 20), Station.Role.REMOTE),
          Station.of("CAPE", at(150, 20), Station.Role.REMOTE),
          Station.of("HOUSE", at(31, 1), Station.Role.HOME));
  static final Segments SEGMENTS =
      new Segments(List.of(segment(SOUTH, 0), segment(MIDDLE, 60), segment(NORTH, 120)));

  final List<Order> sent = new ArrayList<>();
  final List<Heartbeat> heartbeats = new ArrayList<>();
  final List<Entry> journal = new ArrayList<>();
  final StageRecord record = new StageRecord();
  final Map<String, Alert> alerts = record.alerts;
  final Map<String, Hold> holds = record.holds;
  final Map<String, Delivery> deliveries = record.deliveries;
  Instant now = Instant.parse("2026-03-10T02:00:00Z");
  final List<RuntimeException> failures = new ArrayList<>();
  boolean expectsFailures;
  Engine engine;
  Consumer<Entry> onJournal = entry -> {};
  Consumer<Order> onOrder = order -> {};

  private final Map<String, Double> levelGal = new TreeMap<>();
  private final Map<String, Detection> detections = new HashMap<>();
  private final Deque<Entry> unstored = new ArrayDeque<>();
  private final Status status;

  /** By the published circle, a story's magnitude and distance say exactly what it stops. */
  private Settings settings = Settings.defaults().with("stop.method", "damage_area");

  private List<Station> stations = STATIONS;
  private Segments segments = SEGMENTS;
  private RailwayAssets assets = RailwayAssets.NONE;
  private Traffic traffic = Traffic.UNKNOWN;
  private History history = History.EMPTY;
  private boolean databaseUp = true;
  private int actions;
  private long steadyNanos;

  Stage() {
    this(Status.ACTUAL);
  }

  Stage(Status status) {
    this.status = status;
    STATIONS.forEach(station -> levelGal.put(station.id(), 0.1));
    crash().recover().pass(20);
  }

  static Position at(double northKm, double eastKm) {
    return START.moved(0, northKm).moved(EAST, eastKm);
  }

  static Segment segment(String id, double fromKm) {
    return new Segment(
        id,
        id,
        "Test line",
        List.of(at(fromKm, 0), at(fromKm + 30, 0), at(fromKm + 60, 0)),
        null,
        List.of());
  }

  Stage set(String key, String value) {
    settings = settings.with(key, value);
    engine.setSettings(settings);
    return this;
  }

  Stage with(Traffic newTraffic) {
    traffic = newTraffic;
    engine.setTraffic(traffic);
    return this;
  }

  Stage with(History newHistory) {
    history = newHistory;
    engine.setHistory(history);
    return this;
  }

  Stage with(Segments newSegments) {
    segments = newSegments;
    engine.setSegments(segments);
    return this;
  }

  Stage with(RailwayAssets newAssets) {
    assets = newAssets;
    engine.setAssets(assets);
    return this;
  }

  /** One more station, at rest. */
  Stage with(Station station) {
    stations = Stream.concat(stations.stream(), Stream.of(station)).toList();
    engine.setStations(stations);
    return shakes(station.id(), 0.1);
  }

  Stage inMaintenance(String id) {
    Station old = stations.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    Station idle =
        new Station(id, id, old.position(), old.role(), null, null, now.plusSeconds(3600));
    stations = stations.stream().map(each -> each.equals(old) ? idle : each).toList();
    engine.setStations(stations);
    return this;
  }

  /** The process dies, and a new engine starts that has not yet read the database. */
  Stage crash() {
    engine = new Engine(settings, status, this, () -> steadyNanos);
    engine.setStations(stations);
    engine.setSegments(segments);
    engine.setAssets(assets);
    engine.setTraffic(traffic);
    engine.setHistory(history);
    engine.setStorageUp(databaseUp);
    return this;
  }

  /** The same, on a node that had heard the last situation. */
  Stage takeOver() {
    Situation last = engine.situation(now);
    crash().engine.presume(last, now);
    return this;
  }

  /** The server's clock steps, and the stations' clocks with it. */
  Stage stepClock(long seconds) {
    now = now.plusSeconds(seconds);
    return this;
  }

  /** Time passes in which the engine does not run. */
  Stage freeze(long seconds) {
    steadyNanos += seconds * 1_000_000_000;
    return stepClock(seconds);
  }

  Stage recover() {
    return recover(false);
  }

  Stage recover(boolean fromBackup) {
    databaseUp = true;
    engine.setStorageUp(true);
    store();
    engine.recover(record.recovered(fromBackup), now);
    return store();
  }

  /** The database goes or comes back; the engine is told only if {@code noticed}. */
  Stage database(boolean up, boolean noticed) {
    databaseUp = up;
    engine.setStorageUp(up || !noticed);
    return store();
  }

  /** Time passes, in which every station that is not silent reports its level each second. */
  Stage pass(double seconds) {
    for (long step = Math.round(seconds * 10); step > 0; step--) {
      now = now.plusMillis(100);
      steadyNanos += 100_000_000;
      if (now.getNano() == 0) {
        levelGal.forEach((station, gal) -> engine.observe(shaking(station, now, gal), now));
      }
      engine.tick(now);
      store();
    }
    return this;
  }

  static Shaking shaking(String station, Instant at, double gal) {
    return new Shaking(station, at, gal, 2 * Math.log10(gal) + 0.7, gal / 10, false);
  }

  Stage observe(Observation observation) {
    engine.observe(observation, now);
    return store();
  }

  /** The station shakes at this level from now on. */
  Stage shakes(String station, double gal) {
    levelGal.put(station, gal);
    return observe(shaking(station, now, gal));
  }

  Stage shakes(String station, double gal, double seconds) {
    return shakes(station, gal).pass(seconds).shakes(station, 0.1);
  }

  Stage fallsSilent(String station) {
    levelGal.remove(station);
    return this;
  }

  /** A station takes the last second for the P wave of an earthquake due east. */
  Stage seesP(String station, double magnitude, double distanceKm) {
    return seesP(station, magnitude, distanceKm, 0);
  }

  Stage seesP(String station, double magnitude, double distanceKm, double predictedGal) {
    return report(
        new Detection(
            station,
            now,
            now.minusSeconds(1),
            Detection.Verdict.EARTHQUAKE,
            estimate(magnitude, distanceKm),
            predictedGal,
            null,
            List.of()));
  }

  Stage revises(String station, double magnitude, double distanceKm) {
    Detection before = detections.get(station);
    return report(
        new Detection(
            station,
            now,
            before.onset(),
            before.verdict(),
            estimate(magnitude, distanceKm),
            before.predictedGal(),
            before.sArrival(),
            List.of()));
  }

  Stage seesS(String station) {
    Detection before = detections.get(station);
    return before == null
        ? this
        : report(
            new Detection(
                station,
                now,
                before.onset(),
                before.verdict(),
                before.estimate(),
                before.predictedGal(),
                now,
                List.of()));
  }

  Stage callsItNoise(String station) {
    Detection before = detections.get(station);
    return before == null
        ? this
        : report(
            new Detection(
                station,
                now,
                before.onset(),
                Detection.Verdict.NOISE,
                before.estimate(),
                0,
                null,
                List.of()));
  }

  Stage seesNoise(String station) {
    return report(
        new Detection(
            station, now, now.minusSeconds(1), Detection.Verdict.NOISE, null, 0, null, List.of()));
  }

  private static StationEstimate estimate(double magnitude, double distanceKm) {
    return new StationEstimate(1, distanceKm, magnitude, 1.5, EAST, 0.5, 10);
  }

  private Stage report(Detection detection) {
    detections.put(detection.station(), detection);
    return observe(detection);
  }

  Stage warn(Warning warning) {
    engine.warn(warning, now);
    return store();
  }

  Warning telegram(int serial, double magnitude, Position epicentre) {
    return new Warning(
        "E1",
        "VXSE45",
        serial,
        now,
        false,
        false,
        now.minusSeconds(5),
        epicentre,
        10.0,
        magnitude,
        false,
        5.0,
        List.of());
  }

  Warning cancellation(int serial) {
    return new Warning(
        "E1", "VXSE45", serial, now, true, false, null, null, null, null, false, null, List.of());
  }

  Action.Outcome stopByHand(String segment) {
    return act(Action.Kind.STOP, segment, "Fallen tree", List.of(), null);
  }

  Action.Outcome releaseByHand(String segment) {
    return act(Action.Kind.RELEASE, segment, "Checked", holdIds(segment), "Walked the line");
  }

  Action.Outcome act(
      Action.Kind kind, String segment, String note, List<String> seen, String inspection) {
    return act(
        new Action(
            "action-" + actions++,
            kind,
            segment,
            "dispatcher",
            note,
            seen,
            inspection,
            null,
            List.of()));
  }

  /** A release of the segment as the dispatcher sees it now, to be sent later. */
  Action prepareRelease(String segment, Objection.Kind... overruled) {
    return new Action(
        "action-" + actions++,
        overruled.length == 0 ? Action.Kind.RELEASE : Action.Kind.OVERRULE,
        segment,
        "dispatcher",
        "Checked",
        holdIds(segment),
        overruled.length == 0 ? "Walked the line" : null,
        engine.situation(now).versions().of(segment),
        List.of(overruled));
  }

  Action.Outcome act(Action action) {
    Action.Outcome outcome = engine.act(action, now);
    store();
    return outcome;
  }

  Situation.SegmentState state(String segment) {
    return engine.situation(now).segments().stream()
        .filter(state -> state.segment().equals(segment))
        .findFirst()
        .orElse(
            new Situation.SegmentState(segment, false, List.of(), null, false, false, List.of()));
  }

  Heartbeat heartbeat() {
    return heartbeats.get(heartbeats.size() - 1);
  }

  List<String> holdIds(String segment) {
    return standing(segment).stream().map(Hold::id).toList();
  }

  List<Hold> standing(String segment) {
    return state(segment).holds();
  }

  /** A segment's orders as train control got them, without repeats: "stop P_WAVE_ESTIMATE". */
  List<String> orders(String segment) {
    return sent.stream()
        .distinct()
        .filter(order -> order.segment().equals(segment))
        .map(order -> order.kind().wireName() + " " + order.reason())
        .toList();
  }

  /** The stored state of a segment's newest hold. */
  Hold hold(String segment) {
    return holds.values().stream()
        .filter(hold -> hold.segment().equals(segment))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** What a rule last found about a segment's newest hold. */
  String finding(String segment, ReleaseReason rule) {
    return hold(segment).reviews().stream()
        .filter(review -> review.rule() == rule)
        .findFirst()
        .orElseThrow()
        .evidence()
        .finding();
  }

  @Override
  public void send(Order order) {
    sent.add(order);
    onOrder.accept(order);
  }

  @Override
  public void send(Heartbeat heartbeat) {
    heartbeats.add(heartbeat);
  }

  @Override
  public void failed(String what, RuntimeException cause) {
    if (!expectsFailures) {
      throw new AssertionError(what, cause);
    }
    failures.add(cause);
  }

  @Override
  public void journal(Entry entry) {
    journal.add(entry);
    onJournal.accept(entry);
    unstored.add(entry);
  }

  Stage store() {
    while (databaseUp && !unstored.isEmpty()) {
      record.store(unstored.remove(), id -> engine.stored(id, now));
    }
    return this;
  }
}
