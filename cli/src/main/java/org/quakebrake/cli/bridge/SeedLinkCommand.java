package org.quakebrake.cli.bridge;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.input.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Forwards a SeedLink server's records as they are. */
@Command(
    name = "seedlink",
    description =
        "Forwards stations from a SeedLink server, and resumes after a break. Runs until stopped.",
    footer = {
      "",
      "Example:",
      "  quakebrake bridge seedlink 192.0.2.10 --station JR.W001 --home ~/quakebrake"
    })
public final class SeedLinkCommand implements Runnable {
  private static final int USUAL_PORT = 18_000;
  private static final Pattern SELECTOR = Pattern.compile("!?[A-Z0-9?.-]{1,8}");

  @Spec private CommandSpec spec;
  @Mixin private BridgeOptions options;

  @Parameters(
      paramLabel = "HOST[:PORT]",
      description = "The SeedLink server; the usual port is 18000.")
  private String server;

  @Option(
      names = "--station",
      required = true,
      split = ",",
      paramLabel = "NET.STA",
      converter = StationCode.Converter.class,
      description = "A station to forward. May be repeated.")
  private List<StationCode> stations;

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "PATTERN",
      defaultValue = "?N?",
      description = "Its channels, such as 00HN? (default: ${DEFAULT-VALUE}, the accelerometers).")
  private List<String> selectors;

  private final Clock clock;

  public SeedLinkCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public void run() {
    Address address = Address.parse(server, USUAL_PORT);
    for (String selector : selectors) {
      if (!SELECTOR.matcher(selector).matches()) {
        throw new ParameterException(
            spec.commandLine(),
            Text.quote(selector) + " is not a SeedLink selector, such as 00HN?");
      }
    }
    Consumer<String> log = BridgeOptions.log(spec, clock);
    try (FrameSender sender = options.connect()) {
      new SeedLinkBridge(address, stations, selectors, sender::send, log).run();
    } catch (InterruptedException e) {
      log.accept("Stopped.");
    }
  }
}
