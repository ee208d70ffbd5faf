package org.quakebrake.formats.stream;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.stream.Waveform;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

/**
 * One wayside station on one segment, wired through the registry to the engine, on a test's clock.
 */
final class StreamFixture implements Outputs {
  static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  static final Position PLACE = new Position(38, 140.5);
  static final Station STATION = Station.of("W1", PLACE, Station.Role.WAYSIDE);
  static final Station NEIGHBOUR = Station.of("W2", PLACE.moved(0, 10), Station.Role.WAYSIDE);
  static final Ground CALM = new Ground(7);

  final List<Observation> observations = new ArrayList<>();
  final List<Waveform> waveforms = new ArrayList<>();
  final List<Order> orders = new ArrayList<>();
  final StationRegistry registry;
  private final Engine engine = new Engine(Settings.defaults(), Status.EXERCISE, this);
  private final List<String> unstored = new ArrayList<>();
  private Instant now = START;

  StreamFixture() {
    this(STATION, NEIGHBOUR);
  }

  StreamFixture(Station... stations) {
    registry = new StationRegistry(Settings.defaults(), this::observe, waveforms::add);
    registry.configure(Settings.defaults(), List.of(stations));
    engine.setStations(List.of(stations));
    engine.setSegments(
        new Segments(
            List.of(new Segment("a~b", "A – B", "Line", List.of(PLACE), null, List.of()))));
    engine.recover(Recovered.NOTHING, now);
  }

  static Instant at(double seconds) {
    return Seconds.after(START, seconds);
  }

  /**
   * Ground on which an earthquake, starting at this second, shakes the station far past the limit.
   */
  static Ground strongQuakeAt(double seconds) {
    return CALM.with(new Quake(at(seconds), PLACE.moved(90, 20), 10, 6.5));
  }

  /** The station's record from one second to another. */
  static Frame record(Ground ground, double fromS, double toS) {
    return ground.frame(STATION, at(fromS), toS - fromS);
  }

  /** The record with one channel's samples changed. */
  static Frame changed(Frame record, int axis, DoubleUnaryOperator change) {
    double[][] gal = {record.ud(), record.ns(), record.ew()};
    gal[axis] = Arrays.stream(gal[axis]).map(change).toArray();
    return new Frame(record.station(), record.start(), record.rateHz(), gal[0], gal[1], gal[2]);
  }

  /** Sends the record as frames of ten samples, each arriving as it ends. */
  StreamFixture play(Frame record) {
    record.cut(10).forEach(frame -> send(frame, frame.end()));
    return this;
  }

  void send(Frame frame, Instant arrival) {
    send(FrameJson.write(frame).getBytes(StandardCharsets.UTF_8), arrival);
  }

  void send(byte[] body, Instant arrival) {
    waitUntil(arrival);
    registry.accept(body, null, now);
  }

  StreamFixture waitUntil(Instant time) {
    while (now.isBefore(time)) {
      now = Seconds.earlier(time, now.plusMillis(100));
      registry.tick(now);
      engine.tick(now);
      List.copyOf(unstored).forEach(id -> engine.stored(id, now));
      unstored.clear();
    }
    return this;
  }

  StationHealth health() {
    return registry.health(now).get(0);
  }

  <T extends Observation> List<T> seen(Class<T> kind) {
    return observations.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<Fault.Kind> faults() {
    return seen(Fault.class).stream().map(Fault::kind).distinct().toList();
  }

  List<Order.Kind> orderKinds() {
    return orders.stream().map(Order::kind).toList();
  }

  @Override
  public void send(Order order) {
    if (!orders.contains(order)) {
      orders.add(order);
    }
  }

  @Override
  public void send(Heartbeat heartbeat) {}

  @Override
  public void journal(Entry entry) {
    if (entry instanceof Entry.OfOrder stored && stored.delivery().sent() == null) {
      unstored.add(stored.delivery().order().id());
    }
  }

  private void observe(Observation observation) {
    observations.add(observation);
    engine.observe(observation, now);
  }
}
