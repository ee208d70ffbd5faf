package org.quakebrake.cli.bench;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.stream.FrameJson;
import org.quakebrake.formats.stream.StationRegistry;

/** The detectors and the engine on one thread, with no broker, parsing or database. */
final class EngineBench {
  private static final Instant START = Instant.parse("2026-03-10T12:00:00Z");
  private static final int STATIONS = 200;
  private static final int SECONDS = 180;

  private final Settings settings;

  EngineBench(Settings settings) {
    this.settings = settings;
  }

  void run(Consumer<BenchResult> figures) {
    List<Station> stations = SyntheticNetwork.stations(STATIONS);
    Segments segments = new Segments(SyntheticNetwork.segments(STATIONS / 5));
    List<Frame> shaken =
        frames(
            stations,
            new Ground(1).with(SyntheticNetwork.quake(START.plusSeconds(SECONDS / 2))),
            SECONDS);
    List<Frame> quiet = frames(stations, new Ground(1), SECONDS);
    figures.accept(
        BenchResult.of(
                "Engine, one thread, with an earthquake",
                STATIONS * SECONDS / Cost.bestSeconds(() -> play(stations, segments, shaken)),
                "station-s/s")
            .atLeast(20_000)
            .beside(
                "at rest",
                STATIONS * SECONDS / Cost.bestSeconds(() -> play(stations, segments, quiet))));
    double slow = allocatedBytesASecond(100);
    figures.accept(
        BenchResult.of(
                "Allocation for each further sample",
                Math.max(0, Math.rint((allocatedBytesASecond(500) - slow) / 400)),
                "bytes")
            .atMost(0)
            .beside("for a second's frame and report", slow));
    List<byte[]> bodies =
        frames(stations, new Ground(1), 40).stream()
            .map(frame -> FrameJson.write(frame).getBytes(StandardCharsets.UTF_8))
            .toList();
    figures.accept(
        BenchResult.of(
                "Memory for a station, with its waveform buffer",
                Cost.of(() -> register(stations, bodies)).bytes() / STATIONS / 1000,
                "KB")
            .atMost(100));
  }

  /** One-second frames in the order of their arrival. */
  static List<Frame> frames(List<Station> stations, Ground ground, int seconds) {
    return stations.parallelStream()
        .flatMap(
            station -> ground.frame(station, START, seconds).cut((int) Ground.RATE_HZ).stream())
        .sorted(Comparator.comparing(Frame::start))
        .toList();
  }

  static Instant midway(int seconds) {
    return START.plusSeconds(seconds / 2);
  }

  /** Plays frames as they would arrive, and returns everything that the run keeps in memory. */
  Object play(List<Station> stations, Segments segments, List<Frame> frames) {
    Engine engine = engine(stations, segments);
    Instant[] now = {START};
    Map<String, StationFeed> feeds =
        stations.stream()
            .collect(
                Collectors.toMap(
                    Station::id,
                    station ->
                        new StationFeed(
                            station,
                            settings,
                            observation -> engine.observe(observation, now[0]))));
    for (Frame frame : frames) {
      while (now[0].isBefore(frame.end())) {
        now[0] = now[0].plusMillis(100);
        engine.tick(now[0]);
      }
      Objects.requireNonNull(feeds.get(frame.station())).accept(frame, now[0]);
    }
    return feeds;
  }

  private Engine engine(List<Station> stations, Segments segments) {
    Engine engine = new Engine(settings, Status.EXERCISE, new Transcript());
    engine.setStations(stations);
    engine.setSegments(segments);
    engine.recover(Recovered.NOTHING, START);
    return engine;
  }

  private Object register(List<Station> stations, List<byte[]> bodies) {
    Engine engine = engine(stations, Segments.NONE);
    StationRegistry registry =
        new StationRegistry(
            settings, observation -> engine.observe(observation, observation.at()), waveform -> {});
    registry.configure(settings, stations);
    for (int index = 0; index < bodies.size(); index++) {
      registry.accept(bodies.get(index), null, START.plusSeconds(index / stations.size() + 1L));
    }
    return registry;
  }

  /** What a station at rest allocates, once it has started. */
  private double allocatedBytesASecond(int rateHz) {
    Station station = SyntheticNetwork.stations(1).get(0);
    List<Frame> frames =
        new Ground(1).frame(station, START, rateHz, 2 * SECONDS * rateHz).cut(rateHz);
    StationFeed feed = new StationFeed(station, settings, observation -> {});
    frames.subList(0, SECONDS).forEach(frame -> feed.accept(frame, frame.end()));
    long before = Cost.allocatedBytes();
    frames.subList(SECONDS, frames.size()).forEach(frame -> feed.accept(frame, frame.end()));
    return (double) (Cost.allocatedBytes() - before) / SECONDS;
  }
}
