package org.quakebrake.cli.station;

import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.bridge.Address;
import org.quakebrake.cli.bridge.SeedLinkAccess;
import org.quakebrake.cli.bridge.SeedLinkBridge;
import org.quakebrake.cli.bridge.SeedLinkOptions;
import org.quakebrake.cli.bridge.ShakeBridge;
import org.quakebrake.cli.bridge.StationCode;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.station.StationList;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say where a station's samples come from. */
final class SourceOptions {
  private static final Pattern SEEDLINK = Pattern.compile("seedlink://([^/]+)/([^/]+)");
  private static final Pattern SHAKE = Pattern.compile("shake://([^/]+)/?");
  private static final StationCode ANY_SHAKE = new StationCode("AM", "SHAKE");

  /** Where a station is put whose place is not given. Nothing else is near it. */
  private static final Position NOWHERE = new Position(0, 0);

  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      description = {
        "'-' for a CSV record on standard input, seedlink://HOST[:PORT]/NET.STA, or"
            + " shake://HOST[:PORT], the address at which a Raspberry Shake's datacast arrives."
      })
  private @Nullable String from;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "A station list or StationXML that gives the scale of this station's counts.")
  private @Nullable Path stations;

  @Option(
      names = "--gal-per-count",
      paramLabel = "GAL",
      description = "The scale of its counts, in place of --stations.")
  private @Nullable Double galPerCount;

  @Option(
      names = "--shake",
      paramLabel = "HOST",
      description = "The Shake's own address. Packets from any other are left out.")
  private @Nullable InetAddress shake;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      defaultValue = "100",
      description = "The Shake's sampling rate (default: ${DEFAULT-VALUE}).")
  private double rateHz;

  @Mixin private SeedLinkOptions seedLink;

  /** The station, which is a wayside one here whatever the list says. */
  Station station(String id) {
    if (galPerCount != null && !(galPerCount > 0 && Double.isFinite(galPerCount))) {
      throw new BadInputException("--gal-per-count", "must be above 0");
    }
    Station listed =
        stations == null ? Station.of(id, NOWHERE, Station.Role.WAYSIDE) : listed(stations, id);
    return new Station(
        id,
        id,
        listed.position(),
        Station.Role.WAYSIDE,
        listed.spKmS(),
        galPerCount == null ? listed.galPerCount() : galPerCount,
        null,
        galPerCount == null ? listed.channels() : List.of());
  }

  SensorSource source(
      Station station, Settings settings, InputStream in, Clock clock, Consumer<String> log) {
    String source = Objects.requireNonNullElse(from, "");
    if (source.equals("-")) {
      return new CsvSource(in, station.id(), clock, log);
    }
    Matcher server = SEEDLINK.matcher(source);
    if (server.matches()) {
      SeedLinkAccess access = seedLink.access(server.group(1));
      StationCode code = code(server.group(2));
      return program -> {
        Consumer<Frame> frames = frame -> program.acceptDated(frame, clock.instant());
        MiniSeedIntake intake = new MiniSeedIntake(station, settings, program, frames, clock, log);
        new SeedLinkBridge(access, List.of(code), intake::accept, () -> {}, log).run();
        return true;
      };
    }
    Matcher listen = SHAKE.matcher(source);
    if (!listen.matches()) {
      throw new BadInputException(
          "--from", "takes -, seedlink://HOST[:PORT]/NET.STA or shake://HOST[:PORT]");
    }
    Address address = Address.parse(listen.group(1), ShakeBridge.USUAL_PORT);
    StationCode code = shakeCode(station);
    return program -> {
      MiniSeedIntake intake =
          new MiniSeedIntake(station, settings, program, program::accept, clock, log);
      new ShakeBridge(code, rateHz, intake::accept, log).run(address, shake);
      return true;
    };
  }

  /** A datacast carries no codes, so they are made to match the station's channels. */
  private StationCode shakeCode(Station station) {
    if (!Frame.isUsableRate(rateHz)) {
      throw new BadInputException("--rate", Frame.unusableRate(rateHz));
    }
    if (!station.channels().isEmpty()) {
      ChannelId channel = station.channels().get(0).id();
      return new StationCode(channel.network(), channel.station());
    }
    if (station.galPerCount() == null) {
      throw new BadInputException(
          "--from", "a Shake sends counts; give their scale with --stations or --gal-per-count");
    }
    return ANY_SHAKE;
  }

  private static StationCode code(String text) {
    try {
      return new StationCode.Converter().convert(text);
    } catch (TypeConversionException e) {
      throw new BadInputException("--from", String.valueOf(e.getMessage()), e);
    }
  }

  private static Station listed(Path file, String id) {
    return StationList.read(file.toString(), Limits.read(file)).value().stream()
        .filter(station -> station.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(file.toString(), "lists no station " + Text.quote(id)));
  }
}
