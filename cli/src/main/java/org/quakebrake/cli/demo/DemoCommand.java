package org.quakebrake.cli.demo;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSRuntimeException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Server;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.asset.PostList;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.asset.TeamList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows the whole system at work on a made-up railway. */
@Command(
    name = "demo",
    description = {
      "Starts an exercise server with a made-up railway, and plays earthquakes and false alarms to it.",
      "Prints the console's address and login, then each stop and release with its reason.",
      "After the large earthquake, made-up staff inspect the line and restart it in steps. Runs until Ctrl-C."
    },
    footer = {"", "Example:", "  quakebrake demo --port 8080"})
public final class DemoCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8080;

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settingsOptions;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The console's port (default: 8080, or the next that is free).")
  private @Nullable Integer port;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "A new directory in which to keep everything (default: a temporary one, deleted at the end).")
  private @Nullable Path home;

  @Option(
      names = "--by-hand",
      description = "Leaves the inspections and the restart to you, in the console.")
  private boolean byHand;

  private volatile @Nullable Server server;
  private volatile boolean ending;

  private final Clock clock;

  public DemoCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    // A few stations need little warming up, and the viewer is waiting.
    Settings settings =
        settingsOptions.over(Settings.defaults().with(ServerSettings.WARM_UP_ROUNDS.key(), "1"));
    if (home != null && Files.exists(home.resolve(Connection.FILE_NAME))) {
      throw new BadInputException(
          home.toString(),
          "a server has run here, and made-up data must not mix with its own; name a new directory");
    }
    Path directory = home == null ? Files.createTempDirectory("quakebrake-demo-") : home;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(directory), "demo-end"));
    spec.commandLine().getErr().println("Starting an exercise server in " + directory + " ...");
    try (Server started =
        Server.start(
            directory,
            port == null ? Server.freePort(USUAL_PORT) : port,
            Status.EXERCISE,
            settings,
            clock)) {
      server = started;
      perform(started.connection());
    } catch (JMSException | JMSRuntimeException e) {
      if (!ending) {
        throw new CommandFailure("the demo lost its broker: " + e.getMessage(), e);
      }
    }
    return 0;
  }

  private void perform(Connection connection) throws JMSException {
    ApiClient api = new ApiClient(connection);
    api.importFile("timetable", "made-up-timetable.zip", DemoTimetable.feed(clock.instant()));
    api.importFile("stations", "made-up-stations.csv", DemoRailway.stationList());
    api.importFile("history", "made-up-history.csv", DemoHistory.catalogue());
    api.importFile("posts", "made-up-posts.csv", PostList.write(DemoAssets.ALL.posts()));
    api.importFile("teams", "made-up-teams.csv", TeamList.write(DemoAssets.ALL.teams()));
    api.importFile(
        "structures", "made-up-structures.csv", StructureList.write(DemoAssets.ALL.structures()));
    PrintWriter out = spec.commandLine().getOut();
    try (JMSContext stations = Broker.connect(connection, connection.accounts().station());
        JMSContext control = Broker.connect(connection, connection.accounts().trainControl());
        Narrator narrator = new Narrator(out, api, clock.instant());
        DrillWatch drill = new DrillWatch(api);
        DemoStaff staff = new DemoStaff(api, narrator, clock, () -> byHand || drill.isOn())) {
      DemoPlayer performance = new DemoPlayer(stations, control, narrator, drill, clock);
      out.println("ready " + connection.url());
      out.println();
      out.println("  Console   " + connection.url());
      out.println("  User      " + connection.accounts().admin().user());
      out.println("  Password  " + connection.accounts().admin().password());
      out.println();
      out.println(
          "The railway with its timetable, stations and crews, the earthquake history and all shaking are made up.");
      out.println(
          "The detection, the rules and the orders are the real ones. Five scenes take three minutes.");
      out.println(
          byHand
              ? "The restart after the last is yours: assign and release under Restart, and report under Crews."
              : "The restart after the last takes five more. To take a segment over, assign or report one of its tasks.");
      out.println();
      out.println("  Plan the stations         " + connection.url() + "/plan.xhtml");
      out.println("  Run a drill of your own   " + connection.url() + "/admin/drills.xhtml");
      out.println("  Compare another limit     " + connection.url() + "/admin/settings.xhtml");
      out.println("    (search for segment.limit_gal, edit it, and press 'Show the effect')");
      out.flush();
      staff.start();
      Instant start = clock.instant().truncatedTo(ChronoUnit.SECONDS);
      while (!ending) {
        start = performance.playRound(start);
      }
    }
  }

  private void end(Path directory) {
    ending = true;
    Server running = server;
    if (running != null) {
      running.close();
    }
    if (home == null) {
      FileUtils.deleteQuietly(directory.toFile());
    }
  }
}
