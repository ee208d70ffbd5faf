package org.quakebrake.cli.bench;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.timetable.Gtfs;

/** How time and memory grow with ten times as much of each thing. */
final class ScaleBench {
  /** "About tenfold", with room for an index's logarithm and for the timer's noise. */
  private static final double MOST_GROWTH = 13;

  private static final int SECONDS = 60;
  private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");

  private final Settings settings;
  private final Consumer<BenchResult> figures;

  ScaleBench(Settings settings, Consumer<BenchResult> figures) {
    this.settings = settings;
    this.figures = figures;
  }

  void run() {
    grow("stations", 200, count -> earthquake(count, 40));
    grow("segments", 500, count -> earthquake(20, count));
    grow("trips", 2_000, this::timetable);
    grow("hypocentres", 20_000, ScaleBench::history);
  }

  private void grow(String things, int count, IntFunction<Supplier<Object>> work) {
    Cost large = Cost.of(work.apply(10 * count));
    Cost small = Cost.of(work.apply(count));
    String measure = String.format(Locale.ROOT, "From %,d to %,d %s: ", count, 10 * count, things);
    figures.accept(
        BenchResult.of(measure + "time", large.seconds() / small.seconds(), "times")
            .atMost(MOST_GROWTH)
            .beside("ms for the larger", large.seconds() * 1000));
    figures.accept(
        BenchResult.of(measure + "memory", large.bytes() / small.bytes(), "times")
            .atMost(MOST_GROWTH)
            .beside("MB for the larger", large.bytes() / 1e6));
  }

  private Supplier<Object> earthquake(int stationCount, int segmentCount) {
    List<Station> stations = SyntheticNetwork.stations(stationCount);
    List<Frame> frames =
        EngineBench.frames(
            stations,
            new Ground(1).with(SyntheticNetwork.quake(EngineBench.midway(SECONDS / 3))),
            SECONDS);
    return () ->
        new EngineBench(settings)
            .play(stations, new Segments(SyntheticNetwork.segments(segmentCount)), frames);
  }

  private Supplier<Object> timetable(int trips) {
    byte[] feed = SyntheticNetwork.timetable(trips);
    return () -> {
      Timetable timetable = Gtfs.read("generated feed", feed, settings).value();
      Traffic traffic = timetable.traffic(new Segments(timetable.segments()), settings);
      return List.of(
          traffic,
          traffic.trainsAt(NOON),
          timetable.segments().stream()
              .map(segment -> traffic.outlook(segment.id(), NOON, NOON.plusSeconds(1800), NOON))
              .toList());
    };
  }

  private static Supplier<Object> history(int hypocentres) {
    byte[] catalogue = SyntheticNetwork.catalogue(hypocentres);
    return () -> History.of(Catalogues.read("generated catalogue", catalogue).value());
  }
}
