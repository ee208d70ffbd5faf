package org.quakebrake.cli.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a server until it is told to stop. */
@Command(
    name = "serve",
    description = {
      "Runs the broker, the application and the console until SIGTERM or Ctrl-C.",
      "Prints 'ready URL' once a frame would be processed. The logins are in DIR/connection.json."
    },
    footer = {"", "Example:", "  quakebrake serve --home ~/quakebrake --port 8080 --exercise"})
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settingsOptions;

  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "Where everything is kept. DIR/settings.properties is read if it exists.")
  private Path home;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8080",
      description =
          "The console's port (default ${DEFAULT-VALUE}). The broker's is N+1; none is above N+20.")
  private int port;

  @Option(
      names = "--exercise",
      description = "Marks every order as an exercise, and allows 'replay'.")
  private boolean exercise;

  @Option(
      names = "--only",
      paramLabel = "PART",
      description =
          "Runs a part: 'broker', for several nodes to share, or 'container', with no EAR deployed.")
  private @Nullable ServerPart only;

  private volatile boolean failed;

  private final Clock clock;

  public ServeCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Settings settings = settingsOptions.over(Home.settings(home));
    Status status = exercise ? Status.EXERCISE : Status.ACTUAL;
    try (Server server = Server.start(home, port, status, settings, clock, only)) {
      Connection connection = server.connection();
      spec.commandLine()
          .getOut()
          .println(
              "ready "
                  + (only == ServerPart.BROKER ? connection.broker().url() : connection.url()));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(server), "serve-stop"));
      try {
        server.awaitEnd();
      } catch (CommandFailure e) {
        failed = true;
        throw e;
      }
    }
    return 0;
  }

  /** A signal is the ordinary way to end, so the exit status is 0, where Java's would be 143. */
  private void stopOnSignal(Server server) {
    if (!failed) {
      server.close();
      Runtime.getRuntime().halt(0);
    }
  }
}
