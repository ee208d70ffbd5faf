package org.quakebrake.cli.replay;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.client.FrameBatcher;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.cli.drill.DrillCommand;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.stream.FrameJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends records to an exercise server as its stations would have sent them. */
@Command(
    name = "replay",
    description = {
      "Plays records to an exercise server in real time, moved to start now.",
      "Stations that the server does not list are added from the records' headers: wayside near a"
          + " segment, and else remote."
    },
    footer = {"", "Example:", "  quakebrake replay 202102132308.tar.gz --home ~/quakebrake"})
public final class ReplayCommand implements Callable<Integer> {
  private static final long HEARTBEAT_WAIT_MS = 30_000;
  private static final double SHORTEST_FRAME_S = 0.05;

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settings;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A record, an archive or a folder.")
  private List<Path> paths;

  @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
  private Path home;

  @Option(
      names = "--frame",
      paramLabel = "SECONDS",
      defaultValue = "0.1",
      description = "The length of a frame, from 0.05 to 10 (default: ${DEFAULT-VALUE}).")
  private double frameS;

  private final Clock clock;

  public ReplayCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws InterruptedException {
    settings.settings();
    if (!(frameS >= SHORTEST_FRAME_S && frameS <= Frame.LONGEST_S)) {
      throw new ParameterException(spec.commandLine(), "--frame takes 0.05 to 10 seconds");
    }
    PrintWriter err = spec.commandLine().getErr();
    Connection connection = Connection.read(home);
    RecordInput input = new RecordInput(paths, err);
    List<Recording> records = input.all();
    if (records.isEmpty()) {
      return ExitCode.USAGE;
    }
    requireExercise(home.toString(), nextHeartbeat(connection));
    ApiClient api = new ApiClient(connection);
    if (DrillCommand.isOn(api)) {
      throw new BadInputException(
          home.toString(),
          "a drill is on, and its frames take the stations' place; end it with 'drill --end'");
    }
    List<Recording> playable = Registration.register(api, records, err);
    if (!playable.isEmpty()) {
      play(connection, playable);
    }
    return playable.size() == records.size() ? input.exitStatus() : ExitCode.USAGE;
  }

  /** The server's own word counts, not what its home says of an earlier start. */
  static void requireExercise(String server, Heartbeat heartbeat) {
    if (heartbeat.status() != Status.EXERCISE) {
      throw new BadInputException(
          server,
          "this server's orders are actual; only one started with 'serve --exercise' accepts a replay");
    }
  }

  private static Heartbeat nextHeartbeat(Connection connection) {
    try (JMSContext context = Broker.connect(connection, connection.accounts().trainControl());
        JMSConsumer heartbeats = context.createConsumer(context.createTopic(Broker.HEARTBEAT))) {
      String body = heartbeats.receiveBody(String.class, HEARTBEAT_WAIT_MS);
      if (body == null) {
        throw new CommandFailure(
            "the server sends no heartbeat; wait until it has printed 'ready'");
      }
      return Json.read("the heartbeat", body, Heartbeat.class);
    }
  }

  private void play(Connection connection, List<Recording> records) throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    try (FrameSender sender = new FrameSender(connection);
        Progress progress = new Progress("Replaying")) {
      ReplaySchedule schedule = new ReplaySchedule(records, frameS, clock.instant());
      out.printf(
          Locale.ROOT,
          "Playing %d %s for %.0f s, from %s.%n",
          records.size(),
          records.size() == 1 ? "record" : "records",
          schedule.durationS(),
          schedule.start());
      out.flush();
      FrameBatcher due = FrameBatcher.ofJson(sender::send);
      Instant reached = schedule.start();
      while (schedule.hasNext()) {
        Frame frame = schedule.next();
        if (frame.end().isAfter(reached)) {
          due.flush();
          TimeUnit.NANOSECONDS.sleep(Duration.between(clock.instant(), frame.end()).toNanos());
          reached = frame.end();
        }
        due.add(frame.station(), FrameJson.write(frame).getBytes(StandardCharsets.UTF_8));
        progress.show(Seconds.between(schedule.start(), frame.end()) / schedule.durationS());
      }
      due.flush();
    }
    out.println("Done.");
  }
}
