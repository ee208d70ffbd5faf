package org.quakebrake.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.server.Server;

/** Delay and throughput through the broker and the deployed application, at 500 stations. */
final class ServerBench {
  private static final int FIRST_QUAKE_S = 10;

  /** Late enough that the first earthquake's coda no longer claims its triggers. */
  private static final int SECOND_QUAKE_S = 160;

  private static final int RELEASE_S = FIRST_QUAKE_S + PreparedFrames.QUAKE_S + 30;
  private static final int END_S = SECOND_QUAKE_S + PreparedFrames.QUAKE_S;
  private static final int FLOOD_S = 12;
  private static final int FLOODS = 3;

  private ServerBench() {}

  static PreparedFrames tape() {
    return new PreparedFrames(SyntheticNetwork.stations(500), 10);
  }

  /** Call it before the stations begin, since a deployment takes the processor for seconds. */
  static void deployBaseline(Server server) throws IOException {
    Path module = Files.createTempFile("quakebrake-baseline-", ".war");
    try {
      server.deploy("baseline", BaselineListener.writeModule(module));
    } finally {
      Files.delete(module);
    }
  }

  static void run(Server server, BenchClients rig, Consumer<BenchResult> figures) {
    CompletableFuture<Void> released =
        CompletableFuture.runAsync(
            rig::releaseAll, CompletableFuture.delayedExecutor(RELEASE_S, TimeUnit.SECONDS));
    rig.stream(END_S, List.of(FIRST_QUAKE_S, SECOND_QUAKE_S));
    released.join();
    double lost = rig.framesLost();
    Throughput throughput = throughput(rig, () -> (double) server.consumed(Broker.BASELINE));
    LatencyDistribution first = rig.stopDelays(0, RELEASE_S);
    LatencyDistribution warm = rig.stopDelays(SECOND_QUAKE_S, END_S);
    figures.accept(
        BenchResult.of("Frame due to stop received, 5,000 frames/s: median", warm.ms(50), "ms")
            .atMost(10)
            .beside("stops", (double) warm.count()));
    figures.accept(
        BenchResult.of("Frame due to stop received, 5,000 frames/s: p99", warm.ms(99), "ms")
            .atMost(100)
            .beside("the sender's own p99", rig.lateness().ms(99)));
    figures.accept(BenchResult.of("Frames lost", lost, "frames").atMost(0));
    figures.accept(
        BenchResult.of("First earthquake after ready: median", first.ms(50), "ms")
            .atMost(2 * warm.ms(50))
            .beside("its p99", first.ms(99)));
    figures.accept(
        BenchResult.of("Frames through the server", throughput.server(), "frames/s")
            .atLeast(0.7 * throughput.baseline())
            .beside("a do-nothing bean", throughput.baseline()));
  }

  private record Throughput(double server, double baseline) {}

  /** The best of a few rounds each, taken in turns. */
  private static Throughput throughput(BenchClients rig, DoubleSupplier baselineDone) {
    double server = 0;
    double baseline = 0;
    for (int round = 0; round < FLOODS; round++) {
      List<byte[]> bodies = rig.backlog(FLOOD_S);
      server = Math.max(server, rig.flood(Broker.FRAMES, rig::framesDone, bodies));
      baseline = Math.max(baseline, rig.flood(Broker.BASELINE, baselineDone, bodies));
    }
    return new Throughput(server, baseline);
  }
}
