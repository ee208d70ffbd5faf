package org.quakebrake.cli.bench;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.history.Catalogues;

/** Importing a national catalogue into a server, and searching it as the history rule does. */
final class HistoryBench {
  static final int GENERATED_ROWS = 120_000;
  private static final int SEARCHES = 2000;

  private HistoryBench() {}

  static void run(
      ApiClient api,
      String name,
      byte[] catalogue,
      Settings settings,
      Consumer<BenchResult> figures) {
    History history = History.of(Catalogues.read(name, catalogue).value());
    long start = System.nanoTime();
    api.importFile("history", name, catalogue);
    figures.accept(
        BenchResult.of("History import, upload to database", (System.nanoTime() - start) / 1e9, "s")
            .atMost(60)
            .beside("hypocentres", history.size()));

    // Searching around past hypocentres puts most searches where the history is densest.
    List<Hypocentre> all = history.all();
    SplittableRandom random = new SplittableRandom(1);
    List<Position> places =
        random
            .ints(SEARCHES, 0, all.size())
            .mapToObj(all::get)
            .map(past -> new Position(past.latitude(), past.longitude()))
            .toList();
    double radiusKm = settings.get(ControlSettings.HISTORY_RADIUS_KM);
    LatencyDistribution indexed = time(places, place -> history.within(place, radiusKm).size());
    LatencyDistribution scanned =
        time(
            places.subList(0, 20),
            place ->
                all.stream()
                    .filter(
                        past ->
                            place.distanceKm(new Position(past.latitude(), past.longitude()))
                                <= radiusKm)
                    .count());
    figures.accept(
        BenchResult.of("History area search, p99", indexed.ms(99), "ms")
            .atMost(10)
            .beside("median with no index", scanned.ms(50)));
  }

  private static LatencyDistribution time(
      List<Position> places, Function<Position, Number> search) {
    LatencyDistribution delays = new LatencyDistribution();
    for (Position place : places) {
      long start = System.nanoTime();
      if (search.apply(place).longValue() == 0) {
        throw new CommandFailure("a search missed the hypocentre at its own centre, " + place);
      }
      delays.add(Duration.ofNanos(System.nanoTime() - start));
    }
    return delays;
  }
}
