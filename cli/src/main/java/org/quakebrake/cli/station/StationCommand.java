package org.quakebrake.cli.station;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.contact.LocalProtection;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the program beside a sensor, or resets its contact. */
@Command(
    name = "station",
    description = {
      "Runs beside a sensor: opens a fail-safe contact on an earthquake, with no server.",
      "With --home it also forwards the frames, and keeps them through an outage."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake station --id W001 --from - --json < record.csv",
      "  quakebrake station --id W001 --from seedlink://192.0.2.10/JR.W001 \\",
      "      --stations W001.xml --modbus 192.0.2.30 --home /var/lib/quakebrake-station"
    })
public final class StationCommand implements Callable<Integer> {
  private static final int MOST_BACKLOG_MB = 5000;

  @Spec private CommandSpec spec;

  @Option(names = "--id", required = true, paramLabel = "ID", description = "The station's id.")
  private String id;

  @Mixin private SourceOptions sensor;
  @Mixin private RelayOptions contact;
  @Mixin private SettingsOptions settingsOptions;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Holds the contact's state, the backlog, and the server's connection.json.")
  private @Nullable Path home;

  @Option(
      names = "--backlog",
      paramLabel = "MB",
      defaultValue = "500",
      description = "The most that is kept through an outage (default: ${DEFAULT-VALUE}).")
  private int backlogMb;

  @Option(names = "--integer-filters", description = "Runs the filters on integers alone.")
  private boolean integerFilters;

  @Option(names = "--json", description = "Prints one JSON object for each stop and release.")
  private boolean json;

  @Option(
      names = "--reset",
      description = "Ends an earthquake stop, whether or not the station is running, and exits.")
  private boolean reset;

  private final Clock clock;
  private final InputStream in;

  public StationCommand(Clock clock) {
    this(clock, System.in);
  }

  StationCommand(Clock clock, InputStream in) {
    this.clock = clock;
    this.in = in;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Phrase problem = Station.problemWithId(id);
    if (problem != null) {
      throw new BadInputException("--id", problem);
    }
    if (backlogMb < 1 || backlogMb > MOST_BACKLOG_MB) {
      throw new BadInputException("--backlog", "takes 1 to " + MOST_BACKLOG_MB);
    }
    Settings settings = settingsOptions.settings();
    if (reset) {
      return reset(folder(home("--reset")));
    }
    return run(integerFilters ? settings.with("station.integer_filters", "all") : settings);
  }

  private int run(Settings settings) throws IOException, InterruptedException {
    StationOutput output =
        new StationOutput(spec.commandLine().getOut(), spec.commandLine().getErr(), json, clock);
    Station station = sensor.station(id);
    SensorSource source = sensor.source(station, settings, in, clock, output::log);
    Relay relay = contact.relay();
    Path dir = relay == null ? home : home("A contact");
    try (StopMemory memory = dir == null ? null : StopMemory.open(folder(dir))) {
      StopKeeper keeper = null;
      FrameForwarder forwarder = null;
      if (dir != null) {
        if (memory == null) {
          throw new CommandFailure(
              "the station " + Text.quote(id) + " is already running in " + dir);
        }
        keeper = new StopKeeper(memory, new ResetRequest(folder(dir)), output::log);
        Path spool = folder(dir).resolve("backlog");
        forwarder = new FrameForwarder(dir, spool, backlogMb * 1_000_000L, id, clock, output::log);
      }
      RelayDriver driver = relay == null ? null : new RelayDriver(relay, output::log);
      return run(new StationProgram(station, settings, output, driver, keeper, forwarder), source);
    }
  }

  private static int run(StationProgram program, SensorSource source)
      throws IOException, InterruptedException {
    Thread onSignal = new Thread(program::close);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try (program) {
      return program.run(source) ? ExitCode.OK : ExitCode.USAGE;
    }
  }

  private int reset(Path folder) throws IOException, InterruptedException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          String.valueOf(home), "no station " + Text.quote(id) + " has run here");
    }
    try (StopMemory memory = StopMemory.open(folder)) {
      if (memory != null) {
        memory.store(null);
      } else if (!new ResetRequest(folder).ask()) {
        throw new CommandFailure(
            "not reset: the stop, or shaking at the limit, was less than "
                + LocalProtection.CALM_BEFORE_RESET_S
                + " s ago");
      }
    }
    spec.commandLine().getErr().println("Reset. The contact closes while the sensor is sound.");
    return ExitCode.OK;
  }

  private Path home(String who) {
    if (home == null) {
      throw new ParameterException(
          spec.commandLine(), who + " needs --home, where a stop is kept through a restart");
    }
    return home;
  }

  /** The id is encoded, so that it is one harmless name whatever it holds. */
  private Path folder(Path dir) {
    return dir.resolve("station-" + URLEncoder.encode(id, StandardCharsets.UTF_8));
  }
}
