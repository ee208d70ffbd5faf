package org.quakebrake.cli.bridge;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.station.Frame;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Listens for one Raspberry Shake's datacast. */
@Command(
    name = "shake",
    description = {
      "Forwards a Raspberry Shake's UDP datacast. Runs until stopped.",
      "The station must be listed with gal_per_count, or from its StationXML."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake bridge shake --station AM.R24FA --listen 192.0.2.1:8888 \\",
      "      --from 192.0.2.20 --home ~/quakebrake"
    })
public final class ShakeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BridgeOptions options;

  @Option(
      names = "--station",
      required = true,
      paramLabel = "NET.STA",
      converter = StationCode.Converter.class,
      description = "The Shake's codes, which its packets do not carry.")
  private StationCode station;

  @Option(
      names = "--listen",
      paramLabel = "HOST[:PORT]",
      defaultValue = "127.0.0.1:8888",
      description = "Where the datacast arrives (default: ${DEFAULT-VALUE}).")
  private String listen;

  @Option(
      names = "--from",
      paramLabel = "HOST",
      description = "The Shake's address. Packets from any other are left out.")
  private @Nullable InetAddress from;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      defaultValue = "100",
      description = "Its sampling rate (default: ${DEFAULT-VALUE}).")
  private double rateHz;

  private final Clock clock;

  public ShakeCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException {
    Address address = Address.parse(listen, ShakeBridge.USUAL_PORT);
    if (!Frame.isUsableRate(rateHz)) {
      throw new ParameterException(spec.commandLine(), Frame.unusableRate(rateHz));
    }
    Consumer<String> log = BridgeOptions.log(spec, clock);
    try (FrameSender sender = options.connect()) {
      new ShakeBridge(station, rateHz, sender::send, log).run(address, from);
    }
    return 0;
  }
}
