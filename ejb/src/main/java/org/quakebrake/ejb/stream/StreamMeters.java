package org.quakebrake.ejb.stream;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.formats.stream.FrameCounts;
import org.quakebrake.formats.stream.StationRegistry;

/** The metrics of frames and stations. They are read when scraped, and cost a frame nothing. */
@ApplicationScoped
public class StreamMeters {
  private static final Duration SCRAPE = Duration.ofMillis(250);

  @Inject private Meters meters;
  @Inject private StationMonitors monitors;
  @Inject private StationHealths healths;
  @Inject private Stopwatch looked;

  private List<StationHealth> recent = List.of();

  public void register() {
    counter("quakebrake.frames", FrameCounts::accepted)
        .description("Readable frames from listed stations")
        .register(meters.registry());
    Map.<String, ToLongFunction<FrameCounts>>of(
            "malformed",
            FrameCounts::malformed,
            "unknown_station",
            FrameCounts::unknown,
            "forbidden",
            FrameCounts::forbidden,
            "repeated",
            FrameCounts::repeated,
            "untimely",
            FrameCounts::untimely)
        .forEach(
            (cause, count) ->
                counter("quakebrake.frames.dropped", count)
                    .tag("cause", cause)
                    .description("Frames that gave no early warning, by cause")
                    .register(meters.registry()));
    for (StationHealth.State state : StationHealth.State.values()) {
      Gauge.builder(
              "quakebrake.stations",
              () -> recentHealths().stream().filter(health -> health.state() == state).count())
          .tag("state", state.wireName())
          .description("Listed stations, by health")
          .register(meters.registry());
    }
    Map.of("median", 0.5, "worst", 1.0)
        .forEach(
            (station, share) ->
                Gauge.builder("quakebrake.frame.delay", () -> delayS(share))
                    .baseUnit("seconds")
                    .tag("station", station)
                    .description("How old a working station's newest sample was on arrival")
                    .register(meters.registry()));
  }

  private FunctionCounter.Builder<StationRegistry> counter(
      String name, ToLongFunction<FrameCounts> count) {
    return FunctionCounter.builder(
        name, monitors.registry(), registry -> (double) count.applyAsLong(registry.counts()));
  }

  /** Several gauges read every station's health, and one look serves a whole scrape. */
  private synchronized List<StationHealth> recentHealths() {
    if (!looked.within(SCRAPE)) {
      recent = healths.all();
      looked.restart();
    }
    return recent;
  }

  private double delayS(double share) {
    List<Double> delays =
        recentHealths().stream()
            .filter(StationHealth::working)
            .flatMap(health -> Stream.ofNullable(health.delayS()))
            .sorted()
            .toList();
    return delays.isEmpty() ? Double.NaN : delays.get((int) (share * (delays.size() - 1)));
  }
}
