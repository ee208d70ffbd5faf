package org.quakebrake.cli.station;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine;

/** The {@code station} command on a thread of this process, with a pipe for its sensor. */
final class RunningStation implements AutoCloseable {
  static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  static final Station STATION = Station.of("W1", new Position(38, 140.5), Station.Role.WAYSIDE);
  static final Ground CALM = new Ground(7);
  static final Ground STRONG =
      CALM.with(new Quake(START.plusSeconds(20), STATION.position().moved(90, 30), 10, 6.5));

  final StringWriter err = new StringWriter();
  private final StringWriter out = new StringWriter();
  private final PipedOutputStream sensor = new PipedOutputStream();
  private final FutureTask<Integer> running;
  private boolean headed;

  RunningStation(String... options) throws IOException {
    InputStream in = new PipedInputStream(sensor, 1 << 22);
    List<String> arguments = new ArrayList<>(List.of("--id", "W1", "--json"));
    arguments.addAll(List.of(options));
    // A sensor that is fed in bursts must not count as silent on a slow machine.
    if (!arguments.contains("--set")) {
      arguments.addAll(List.of("--set", "stream.silent_s=120"));
    }
    if (!arguments.contains("--from")) {
      arguments.addAll(List.of("--from", "-"));
    }
    running =
        new FutureTask<>(
            () ->
                new CommandLine(new StationCommand(Clock.systemUTC(), in))
                    .setOut(new PrintWriter(out))
                    .setErr(new PrintWriter(err))
                    .execute(arguments.toArray(String[]::new)));
    new Thread(running).start();
  }

  RunningStation feed(Ground ground, int fromS, int toS) throws IOException {
    Frame frame = ground.frame(STATION, START.plusSeconds(fromS), toS - fromS);
    StringBuilder csv = new StringBuilder(headed ? "" : "time_s,ud_gal,ns_gal,ew_gal\n");
    headed = true;
    for (int i = 0; i < frame.length(); i++) {
      double seconds = START.getEpochSecond() + fromS + i / frame.rateHz();
      csv.append(
          String.format(
              Locale.ROOT,
              "%.2f,%.5f,%.5f,%.5f\n",
              seconds,
              frame.ud()[i],
              frame.ns()[i],
              frame.ew()[i]));
    }
    return feed(csv.toString());
  }

  RunningStation feed(String csv) throws IOException {
    sensor.write(csv.getBytes(StandardCharsets.UTF_8));
    sensor.flush();
    return this;
  }

  List<JsonNode> lines() {
    return out.toString().lines().map(line -> Json.read("out", line, JsonNode.class)).toList();
  }

  /** Its lines so far, each as its kind and reason. */
  List<String> changes() {
    return lines().stream()
        .map(line -> line.path("kind").asText() + " " + line.path("reason").asText())
        .toList();
  }

  /** Ends the input, and gives the exit status. */
  int end() throws IOException {
    sensor.close();
    await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofMinutes(1)).until(running::isDone);
    try {
      return running.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    running.cancel(true);
  }

  static void eventually(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofMinutes(1)).until(condition);
  }
}
