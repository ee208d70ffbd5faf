package org.quakebrake.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.quakebrake.cli.terminal.Progress;

/** A national network for some minutes, with an earthquake half way. */
final class SoakBench {
  private static final int STEP_S = 2;
  private static final String HEAP = "jvm_memory_used_bytes{area=\"heap\"";

  /** Room for what an earthquake leaves behind: its alert, its holds and the database's cache. */
  private static final double LEVEL = 1.25;

  private record Reading(double backlog, double heapMb) {}

  private SoakBench() {}

  static PreparedFrames tape() {
    return new PreparedFrames(SyntheticNetwork.stations(2000), 2);
  }

  static void run(BenchClients rig, int minutes, Progress progress, Consumer<BenchResult> figures) {
    int seconds = minutes * 60;
    int quakeS = (seconds - PreparedFrames.QUAKE_S) / 2;
    List<CompletableFuture<Reading>> pending = new ArrayList<>();
    CompletableFuture<Double> keptEarlyMb =
        CompletableFuture.supplyAsync(
            () -> keptMb(rig), CompletableFuture.delayedExecutor(quakeS / 2, TimeUnit.SECONDS));
    for (int second = 0; second < seconds; second += STEP_S) {
      rig.stream(STEP_S, List.of(quakeS));
      long sent = rig.framesSent();
      pending.add(
          CompletableFuture.supplyAsync(
              () -> new Reading(Math.max(0, sent - rig.framesDone()), rig.metric(HEAP) / 1e6)));
      progress.show((double) second / seconds);
    }
    List<Reading> readings = pending.stream().map(CompletableFuture::join).toList();

    double framesASecond = (double) rig.framesSent() / seconds;
    String measure = "2,000 stations for " + minutes + " min: ";
    figures.accept(
        BenchResult.of(
                measure + "worst backlog",
                readings.stream().mapToDouble(Reading::backlog).max().orElseThrow() / framesASecond,
                "s")
            .atMost(1)
            .beside("at the end", readings.get(readings.size() - 1).backlog() / framesASecond));
    figures.accept(BenchResult.of(measure + "frames lost", rig.framesLost(), "frames").atMost(0));
    figures.accept(
        BenchResult.of(
                measure + "peak heap",
                readings.stream().mapToDouble(Reading::heapMb).max().orElseThrow(),
                "MB")
            .atMost(1000));
    figures.accept(
        BenchResult.of(measure + "heap kept at the end", keptMb(rig), "MB")
            .atMost(LEVEL * keptEarlyMb.join())
            .beside("before the earthquake", keptEarlyMb.join()));
    LatencyDistribution stops = rig.stopDelays(0, seconds);
    figures.accept(
        BenchResult.of(measure + "frame to stop, median", stops.ms(50), "ms")
            .beside("p99", stops.ms(99)));
  }

  /** The heap after a full collection in Payara's JVM; NaN on a Java without jcmd. */
  private static double keptMb(BenchClients rig) {
    long payara = ProcessHandle.current().children().findAny().orElseThrow().pid();
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    try {
      Process collection =
          new ProcessBuilder(jcmd, String.valueOf(payara), "GC.run")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return collection.onExit().join().exitValue() == 0 ? rig.metric(HEAP) / 1e6 : Double.NaN;
    } catch (IOException noJcmd) {
      return Double.NaN;
    }
  }
}
