package org.quakebrake.cli.bridge;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.formats.miniseed.MiniSeed;

/**
 * Forwards a Raspberry Shake's accelerometer channels as miniSEED, for the server to scale and
 * align.
 */
public final class ShakeBridge {
  public static final int USUAL_PORT = 8888;

  private static final int LONGEST_PACKET = 16_384;
  private static final int MOST_NOTES = 20;

  private final StationCode station;
  private final double rateHz;
  private final BiConsumer<String, byte[]> frames;
  private final Consumer<String> log;
  private final Set<String> noted = new HashSet<>();

  public ShakeBridge(
      StationCode station, double rateHz, BiConsumer<String, byte[]> frames, Consumer<String> log) {
    this.station = station;
    this.rateHz = rateHz;
    this.frames = frames;
    this.log = log;
  }

  /** Listens at the address, and runs until the thread is interrupted. */
  public void run(Address address, @Nullable InetAddress shake) throws IOException {
    try (DatagramChannel socket = DatagramChannel.open()) {
      try {
        socket.bind(address.resolve());
      } catch (IOException | UnresolvedAddressException e) {
        throw new CommandFailure(
            "cannot listen on "
                + address
                + ": the port is in use, or the address is not this machine's",
            e);
      }
      log.accept("Listening on " + address + ".");
      run(socket, shake);
    }
  }

  /**
   * Runs until the socket is closed or the thread is interrupted.
   *
   * @param shake the only sender that is believed, or null for any
   */
  void run(DatagramChannel socket, @Nullable InetAddress shake) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(LONGEST_PACKET);
    try {
      while (true) {
        InetAddress sender = ((InetSocketAddress) socket.receive(buffer.clear())).getAddress();
        if (shake == null || shake.equals(sender)) {
          forward(StandardCharsets.ISO_8859_1.decode(buffer.flip()).toString());
        } else {
          noteOnce("sender", "Packets from " + sender.getHostAddress() + " are left out.");
        }
      }
    } catch (ClosedChannelException e) {
      log.accept("Stopped.");
    }
  }

  private void forward(String text) {
    try {
      Datacast packet = Datacast.parse(text);
      ChannelId id = new ChannelId(station.network(), station.station(), "00", packet.channel());
      if (id.namesAnAccelerometer()) {
        frames.accept(
            station.station(), MiniSeed.write(id, packet.start(), rateHz, packet.counts()));
        noteOnce(packet.channel(), "Forwarding " + id + ".");
      } else {
        noteOnce(packet.channel(), packet.channel() + " is not an accelerometer, and is left out.");
      }
    } catch (BadInputException e) {
      noteOnce("damage", e.getMessage() + ". Such packets are left out.");
    }
  }

  private void noteOnce(String subject, String line) {
    if (noted.size() < MOST_NOTES && noted.add(subject)) {
      log.accept(line);
    }
  }
}
