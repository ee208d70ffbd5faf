package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Sensor;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.miniseed.Packet;

/**
 * Turns one station's miniSEED records into frames. Of several sensors it follows the best that is
 * sending. As in its feed, records out of their time have a lane of their own.
 */
public final class PacketFeed {
  /** After this long without a record, another of the station's sensors may take over. */
  private static final double SENSOR_GONE_S = 30;

  private static final double WARNING_EVERY_S = 600;
  private static final System.Logger LOG = System.getLogger(StationRegistry.class.getName());

  private final BiConsumer<Frame, Instant> frames;
  private final BiConsumer<Fault.Kind, Instant> faults;
  private final String station;
  private @Nullable SensorChoice followed;
  private @Nullable Aligner main;
  private @Nullable Aligner spare;
  private Instant lastArrival = Instant.MIN;
  private Instant lastWarning = Instant.MIN;

  /** Both consumers are also given the time of arrival. */
  public PacketFeed(
      String station, BiConsumer<Frame, Instant> frames, BiConsumer<Fault.Kind, Instant> faults) {
    this.station = station;
    this.frames = frames;
    this.faults = faults;
  }

  /** Takes a record, or refuses it as damaged or as one that the station's entry cannot scale. */
  public void accept(Station entry, Settings settings, Packet packet, Instant now) {
    boolean following =
        followed != null && Math.abs(Seconds.between(lastArrival, now)) < SENSOR_GONE_S;
    SensorChoice choice = choose(entry, packet, following);
    if (choice == null) {
      return;
    }
    double[] counts = packet.counts();
    packet.failedCheck(counts).ifPresent(warning -> warn(warning, now));
    if (followed != null && !followed.name().equals(choice.name())) {
      if (following && !choice.isBetterThan(followed)) {
        return;
      }
      main = null;
      spare = null;
    }
    followed = choice;
    lastArrival = now;
    Aligner aligner = alignerFor(packet);
    aligner.add(choice.component(), packet, counts, now);
    if (spare != null
        && main != null
        && distanceS(spare, now) + Frame.LONGEST_S < distanceS(main, now)) {
      Aligner nearer = spare;
      spare = main;
      main = nearer;
    }
    // Rotation would hide a stuck channel among the others.
    if (packet.length() >= settings.get(StreamSettings.FLAT_S) * packet.rateHz()
        && Arrays.stream(counts).allMatch(count -> count == counts[0])) {
      faults.accept(Fault.Kind.FLAT_CHANNEL, now);
    }
    tick(settings, now);
  }

  void tick(Settings settings, Instant now) {
    if (main != null) {
      main.drain(now, settings, block -> send(block, now));
    }
    if (spare != null) {
      spare.drain(now, settings, block -> sendIfWhole(block, now));
    }
  }

  /** A station's other channels, such as a geophone's, are no error beside its accelerometer's. */
  private @Nullable SensorChoice choose(Station entry, Packet packet, boolean following) {
    try {
      if (!Frame.isUsableRate(packet.rateHz())) {
        throw new BadInputException(
            "miniSEED channel " + Text.oneLine(packet.id().toString()),
            Frame.unusableRate(packet.rateHz()));
      }
      return SensorChoice.of(entry, packet);
    } catch (BadInputException e) {
      if (following && followed != null && !followed.name().equals(packet.id().sensor())) {
        return null;
      }
      throw e;
    }
  }

  private void warn(Phrase warning, Instant now) {
    if (Seconds.between(lastWarning, now) > WARNING_EVERY_S) {
      lastWarning = now;
      LOG.log(System.Logger.Level.WARNING, warning.toString());
    }
  }

  private Aligner alignerFor(Packet packet) {
    if (main == null) {
      main = new Aligner(packet);
      return main;
    }
    if (main.takes(packet)) {
      return main;
    }
    if (spare == null || !spare.takes(packet)) {
      spare = new Aligner(packet);
    }
    return spare;
  }

  private void sendIfWhole(Aligner.Block block, Instant now) {
    if (block.whole()) {
      send(block, now);
    }
  }

  private void send(Aligner.Block block, Instant now) {
    Sensor sensor = Objects.requireNonNull(followed).sensor();
    if (!block.whole()) {
      faults.accept(Fault.Kind.FLAT_CHANNEL, now);
    }
    frames.accept(sensor.frame(station, block.start(), block.rateHz(), block.counts()), now);
  }

  private static double distanceS(Aligner aligner, Instant now) {
    return Math.abs(Seconds.between(aligner.newest(), now));
  }
}
