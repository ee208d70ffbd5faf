package org.quakebrake.cli.station;

import java.time.Clock;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.stream.PacketFeed;

/** Scales and aligns a sensor's miniSEED records as the server would, for the station's program. */
final class MiniSeedIntake {
  private static final int MOST_NOTES = 20;

  private final Station station;
  private final Settings settings;
  private final StationProgram program;
  private final Clock clock;
  private final Consumer<String> log;
  private final PacketFeed packets;
  private final Set<String> noted = new HashSet<>();

  MiniSeedIntake(
      Station station,
      Settings settings,
      StationProgram program,
      Consumer<Frame> frames,
      Clock clock,
      Consumer<String> log) {
    this.station = station;
    this.settings = settings;
    this.program = program;
    this.clock = clock;
    this.log = log;
    packets =
        new PacketFeed(
            station.id(), (frame, now) -> frames.accept(frame), (fault, now) -> program.unsound());
  }

  void accept(String code, byte[] record) {
    for (Packet packet : MiniSeed.read(code, record)) {
      try {
        packets.accept(station, settings, packet, clock.instant());
        program.expectPauses(packet.length() / packet.rateHz());
      } catch (BadInputException e) {
        if (noted.size() < MOST_NOTES && noted.add(packet.id().toString())) {
          log.accept(e.getMessage() + ".");
        }
      }
    }
  }
}
