package org.quakebrake.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.server.Server;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the benchmarks, and prints each figure as it is measured. */
@Command(
    name = "bench",
    description = {
      "Measures speed and memory on generated data, beside baselines and targets.",
      "All parts take about 20 minutes, and need the machine to themselves."
    },
    footer = {"", "Example:", "  quakebrake bench --only engine,server"})
public final class BenchCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8080;
  private static final int LEAST_SOAK_MINUTES = 2;

  enum Part {
    ENGINE,
    SHAKING,
    FILTERS,
    SCALE,
    HISTORY,
    SERVER,
    SOAK
  }

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Some of: engine, shaking, filters, scale, history, server, soak.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "The catalogue to import (default: 120,000 generated rows).")
  private @Nullable Path catalogue;

  @Option(
      names = "--soak-minutes",
      paramLabel = "N",
      description = "How long 2,000 stations send (default: 10).")
  private int soakMinutes = 10;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The first port of its servers (default: 8080, or the next that is free).")
  private @Nullable Integer port;

  @Option(names = "--json", description = "Prints one JSON object a figure.")
  private boolean json;

  private final Progress progress = new Progress("Measuring");

  private final Clock clock;

  public BenchCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Settings settings = options.settings();
    if (soakMinutes < LEAST_SOAK_MINUTES) {
      throw new BadInputException(
          "--soak-minutes", "must be at least " + LEAST_SOAK_MINUTES + ", to hold an earthquake");
    }
    if (!settings.get(LauncherSettings.BROKER_URL).isEmpty()
        || !settings.get(LauncherSettings.DATABASE_URL).isEmpty()) {
      throw new BadInputException(
          "bench",
          "it stores made-up earthquakes, so it uses only the built-in broker and database");
    }
    int done = 0;
    for (Part part : EnumSet.copyOf(parts)) {
      progress.show((double) done++ / parts.size());
      run(part, settings);
    }
    return 0;
  }

  private void run(Part part, Settings settings) throws IOException, InterruptedException {
    switch (part) {
      case ENGINE -> new EngineBench(settings).run(this::print);
      case SHAKING -> ShakingBench.run(settings, this::print);
      case FILTERS -> FilterBench.run(this::print);
      case SCALE -> new ScaleBench(settings, this::print).run();
      case HISTORY -> {
        String name = catalogue == null ? "generated.csv" : String.valueOf(catalogue.getFileName());
        byte[] rows =
            catalogue == null
                ? SyntheticNetwork.catalogue(HistoryBench.GENERATED_ROWS)
                : Limits.read(catalogue);
        withServer(
            settings,
            server ->
                HistoryBench.run(
                    new ApiClient(server.connection()), name, rows, settings, this::print));
      }
      case SERVER -> withServer(settings, this::measureServer);
      case SOAK -> withServer(settings, this::soak);
    }
  }

  private void measureServer(Server server) throws IOException {
    ServerBench.deployBaseline(server);
    try (BenchClients rig = new BenchClients(server.connection(), ServerBench.tape(), clock)) {
      ServerBench.run(server, rig, this::print);
    }
  }

  private void soak(Server server) {
    try (BenchClients rig = new BenchClients(server.connection(), SoakBench.tape(), clock)) {
      SoakBench.run(rig, soakMinutes, progress, this::print);
    }
  }

  private interface Measurement {
    void on(Server server) throws IOException;
  }

  /** Each part has a new server, so that none finds it warmed by another. */
  private void withServer(Settings settings, Measurement work)
      throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("quakebrake-bench-");
    try (Server server =
        Server.start(
            home,
            port == null ? Server.freePort(USUAL_PORT) : port,
            Status.EXERCISE,
            settings,
            clock)) {
      work.on(server);
    } finally {
      FileUtils.deleteQuietly(home.toFile());
    }
  }

  private void print(BenchResult figure) {
    progress.hide();
    spec.commandLine().getOut().println(json ? Json.write(figure) : figure.line());
  }
}
