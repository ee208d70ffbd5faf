package org.quakebrake.cli.bridge;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.quakebrake.cli.client.FrameBatcher;
import org.quakebrake.cli.client.FrameSender;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Spec private CommandSpec spec;
  @Mixin private BridgeOptions options;
  @Mixin private SeedLinkOptions seedLink;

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

  private final Clock clock;

  public SeedLinkCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public void run() {
    SeedLinkAccess access = seedLink.access(server);
    Consumer<String> log = BridgeOptions.log(spec, clock);
    try (FrameSender sender = options.connect()) {
      FrameBatcher batcher = FrameBatcher.ofMiniSeed(sender::send);
      new SeedLinkBridge(access, stations, batcher::add, batcher::flush, log).run();
    } catch (InterruptedException e) {
      log.accept("Stopped.");
    }
  }
}
