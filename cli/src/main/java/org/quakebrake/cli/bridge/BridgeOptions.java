package org.quakebrake.cli.bridge;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.cli.terminal.SettingsOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What both bridges need: a server to send to. */
final class BridgeOptions {
  @Mixin private SettingsOptions settings;

  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "The server's home, or a folder with a copy of its connection.json.")
  private Path home;

  FrameSender connect() {
    settings.settings();
    return new FrameSender(Connection.readToSend(home));
  }

  /** Writes lines that start with the time, since a bridge runs for months. */
  static Consumer<String> log(CommandSpec spec, Clock clock) {
    PrintWriter err = spec.commandLine().getErr();
    return line -> {
      err.println(clock.instant().truncatedTo(ChronoUnit.SECONDS) + " " + line);
      err.flush();
    };
  }
}
