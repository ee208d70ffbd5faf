package org.quakebrake.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Objects;
import org.quakebrake.cli.analysis.AnalyzeCommand;
import org.quakebrake.cli.analysis.ShakingCommand;
import org.quakebrake.cli.analysis.SimulateCommand;
import org.quakebrake.cli.backup.BackupCommand;
import org.quakebrake.cli.backup.RestoreCommand;
import org.quakebrake.cli.bench.BenchCommand;
import org.quakebrake.cli.bridge.BridgeCommand;
import org.quakebrake.cli.calibration.CalibrateCommand;
import org.quakebrake.cli.comparison.CompareCommand;
import org.quakebrake.cli.demo.DemoCommand;
import org.quakebrake.cli.drill.DrillCommand;
import org.quakebrake.cli.evaluation.EvaluateCommand;
import org.quakebrake.cli.imports.ImportCommand;
import org.quakebrake.cli.orders.OrdersCommand;
import org.quakebrake.cli.planning.PlanCommand;
import org.quakebrake.cli.replay.ReplayCommand;
import org.quakebrake.cli.server.ServeCommand;
import org.quakebrake.cli.station.StationCommand;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.trains.TrainsCommand;
import org.quakebrake.core.input.BadInputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns its failure into a line of text and an exit status. */
@Command(
    name = "quakebrake",
    description = "Earthquake early warning for railways.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footer = {"", "Example:", "  quakebrake demo"},
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      ImportCommand.class,
      ReplayCommand.class,
      DrillCommand.class,
      OrdersCommand.class,
      BridgeCommand.class,
      StationCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      AnalyzeCommand.class,
      SimulateCommand.class,
      ShakingCommand.class,
      CompareCommand.class,
      PlanCommand.class,
      TrainsCommand.class,
      CalibrateCommand.class,
      EvaluateCommand.class,
      BenchCommand.class,
      SettingsCommand.class,
      Main.Completion.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter err = utf8(System.err);
    int status;
    try {
      status = run(utf8(System.out), err, args);
    } catch (OutOfMemoryError full) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      err.println(
          "quakebrake: this needs more than the "
              + megabytes
              + " MB of memory that Java may use. Give it less at a time, or set QUAKEBRAKE_OPTS=-Xmx"
              + 2 * megabytes
              + "m");
      status = ExitCode.SOFTWARE;
    }
    System.exit(status);
  }

  /**
   * Runs a command and returns its exit status: 0 for success, 2 if the arguments or a file are at
   * fault, else 1.
   */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Main(), new CommandFactory(Clock.systemUTC()))
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((problem, given) -> explainWrongCall(problem))
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> explainFailure(problem, command))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static int explainWrongCall(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    if (command.getParent() == null && !(problem instanceof UnmatchedArgumentException)) {
      command.usage(command.getErr());
      return ExitCode.USAGE;
    }
    command.getErr().println("quakebrake: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int explainFailure(Exception problem, CommandLine command) throws Exception {
    if (problem instanceof BadInputException || problem instanceof CommandFailure) {
      command.getErr().println("quakebrake: " + problem.getMessage());
      return problem instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
    if (problem instanceof IOException || problem instanceof UncheckedIOException) {
      command
          .getErr()
          .println(
              "quakebrake: " + (problem instanceof IOException ? problem : problem.getCause()));
      return ExitCode.SOFTWARE;
    }
    throw problem;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Makes the commands, and gives the clock to those whose constructor asks for it. */
  record CommandFactory(Clock clock) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      try {
        return type.getConstructor(Clock.class).newInstance(clock);
      } catch (NoSuchMethodException needsNoClock) {
        return CommandLine.defaultFactory().create(type);
      }
    }
  }

  /** The version that the jar's manifest gives. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "quakebrake "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  /** Prints the completion script. */
  @Command(
      name = "completion",
      description = "Prints a completion script for bash and zsh.",
      footer = {"", "Example:", "  source <(quakebrake completion)"})
  static final class Completion implements Runnable {
    @Spec private CommandSpec spec;

    @Override
    public void run() {
      spec.commandLine().getOut().print(AutoComplete.bash("quakebrake", spec.root().commandLine()));
    }
  }
}
