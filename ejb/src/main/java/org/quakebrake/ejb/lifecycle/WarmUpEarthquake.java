package org.quakebrake.ejb.lifecycle;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ejb.journal.JournalLine;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.trigger.WaveformChunk;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.stream.FrameJson;
import org.quakebrake.formats.stream.StationRegistry;

/**
 * A made-up earthquake on a made-up line, played through monitors and an engine of its own. It runs
 * the code that a real one would, and nothing of it leaves this object.
 */
final class WarmUpEarthquake implements Outputs {
  private static final int STATIONS = 24;
  private static final double SPACING_KM = 12;

  /** Code is compiled once it has run some hundred times, so there must be that many stops. */
  private static final int PARALLEL_LINES = 4;

  private static final int FRAME_SAMPLES = 10;
  private static final double QUIET_S = 6;
  private static final double LENGTH_S = 22;
  private static final Position FIRST = new Position(36, 138);

  private final List<Order> orders = new ArrayList<>();
  private final List<JournalLine> lines = new ArrayList<>();
  private final List<Observation> observed = new ArrayList<>();

  private int acknowledged;

  private WarmUpEarthquake() {}

  /** Plays one; {@code round} varies the earthquake. */
  static WarmUpEarthquake play(Settings settings, int round, Instant now) {
    List<Station> stations =
        IntStream.range(0, STATIONS)
            .mapToObj(index -> Station.of("REHEARSAL" + index, place(index), Station.Role.WAYSIDE))
            .toList();
    List<Segment> segments =
        IntStream.range(0, PARALLEL_LINES * STATIONS)
            .mapToObj(
                index ->
                    new Segment(
                        "rehearsal-" + index,
                        "Rehearsal",
                        "Rehearsal",
                        List.of(place(index % STATIONS), place(index % STATIONS + 1)),
                        null,
                        List.of()))
            .toList();
    Instant start = now.truncatedTo(ChronoUnit.SECONDS);
    Ground ground =
        new Ground(round)
            .with(
                new Quake(
                    Seconds.after(start, QUIET_S),
                    place(STATIONS / 2).moved(120, 15 + 10 * (round % 3)),
                    15,
                    6.6 + 0.3 * (round % 3)));

    WarmUpEarthquake rehearsal = new WarmUpEarthquake();
    Engine engine = new Engine(settings, Status.EXERCISE, rehearsal);
    engine.setStations(stations);
    engine.setSegments(new Segments(segments));
    engine.recover(Recovered.NOTHING, start);
    StationRegistry registry =
        new StationRegistry(
            settings,
            rehearsal.observed::add,
            waveform -> Json.write(WaveformChunk.of(waveform.onset(), waveform.piece())));
    registry.configure(settings, stations);
    rehearsal.feed(
        stations.stream()
            .map(station -> ground.frame(station, start, LENGTH_S).cut(FRAME_SAMPLES))
            .toList(),
        registry,
        engine);
    return rehearsal;
  }

  List<Order> orders() {
    return orders;
  }

  List<JournalLine> lines() {
    return lines;
  }

  @Override
  public void send(Order order) {
    orders.add(carried(order, Order.class));
  }

  @Override
  public void send(Heartbeat heartbeat) {
    // The real engine's heartbeat warms this path.
  }

  @Override
  public void journal(Entry entry) {
    lines.add(carried(new JournalLine(lines.size() + 1L, entry), JournalLine.class));
  }

  private void feed(List<List<Frame>> streams, StationRegistry registry, Engine engine) {
    for (int step = 0; step < streams.get(0).size(); step++) {
      Instant now = streams.get(0).get(step).end();
      for (List<Frame> stream : streams) {
        registry.accept(
            FrameJson.write(stream.get(step)).getBytes(StandardCharsets.UTF_8), null, now);
        if (!observed.isEmpty()
            && carried(new Input.Observed(observed, now), Input.class)
                instanceof Input.Observed arrived) {
          observed.clear();
          arrived.observations().forEach(observation -> engine.observe(observation, now));
        }
      }
      registry.tick(now);
      acknowledge(engine, now);
      engine.tick(now);
      engine.situation(now);
    }
  }

  private void acknowledge(Engine engine, Instant now) {
    for (; acknowledged < orders.size(); acknowledged++) {
      if (carried(new Input.Acknowledged(orders.get(acknowledged).id(), ""), Input.class)
          instanceof Input.Acknowledged arrived) {
        engine.acknowledge(arrived.order(), String.valueOf(arrived.system()), now);
      }
    }
  }

  /** The value as it comes out of a message. */
  private static <T> T carried(T value, Class<T> type) {
    return Json.read("rehearsal", Json.write(value), type);
  }

  private static Position place(int index) {
    return FIRST.moved(30, index * SPACING_KM);
  }
}
