package org.quakebrake.cli.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Json;

/**
 * One connection to a SeedLink server: in protocol version 4 where it is offered, and else in the
 * multi-station mode of version 3. seisFile's client takes only version 3's records of 512 bytes.
 */
final class SeedLinkSession implements AutoCloseable {
  private static final int V3_SEQUENCE_MASK = 0xFF_FFFF;

  /** Location, band, instrument and orientation, as version 3 spells a selector. */
  private static final Pattern V3_SELECTOR =
      Pattern.compile("(!?)([A-Z0-9?-]{2})?([A-Z?])([A-Z?])([A-Z0-9?])(?:\\.D)?");

  /** After this many quiet pauses, each followed by a question, the server counts as gone. */
  private static final int MOST_PAUSES = 3;

  private final SeedLinkAccess access;
  private final Duration pause;
  private final Socket socket;
  private final SeedLinkPackets packets;
  private boolean version4;
  private int pauses;

  /** Connects. Whenever the stream is quiet for {@code pause}, the server is asked for a sign. */
  SeedLinkSession(SeedLinkAccess access, Duration pause) throws IOException {
    this.access = access;
    this.pause = pause;
    socket = access.connect();
    packets = new SeedLinkPackets(socket.getInputStream());
  }

  /** Settles the protocol and logs in. Returns the server's name, with the version in use. */
  String hello() throws IOException {
    send("HELLO");
    String software = packets.line();
    if (!software.toLowerCase(Locale.ROOT).startsWith("seedlink")) {
      throw new ProtocolException(
          "it is not a SeedLink server; it answered " + Text.quote(software));
    }
    packets.line();
    version4 =
        software.contains("SLPROTO:4.0")
            && access.selectors().stream().allMatch(each -> inVersion4(each) != null)
            && isOk(ask("SLPROTO 4.0"));
    if (access.login() != null) {
      String answer = ask("AUTH " + access.login());
      if (!isOk(answer)) {
        throw new ProtocolException("it refuses the login (" + Text.oneLine(answer) + ")");
      }
    }
    return Text.oneLine(software.split(" ::", -1)[0]) + ", protocol " + (version4 ? 4 : 3);
  }

  /**
   * Asks for a station's channels, and tells whether the server agreed. Many agree to any name.
   *
   * @param last the number of its last record that arrived, or null to start with the next one
   */
  boolean subscribe(StationCode station, @Nullable Long last) throws IOException {
    String answer =
        ask("STATION " + (version4 ? id(station) : station.station() + " " + station.network()));
    if (answer.contains("AUTH")) {
      throw SeedLinkPackets.refusal("the station " + station, answer);
    }
    if (!isOk(answer)) {
      return false;
    }
    for (String selector : access.selectors()) {
      answer = ask("SELECT " + (version4 ? inVersion4(selector) : selector));
      if (!isOk(answer)) {
        throw SeedLinkPackets.refusal("the selector " + selector, answer);
      }
    }
    return (last != null && isOk(ask("DATA " + number(last + 1)))) || isOk(ask("DATA"));
  }

  /** Ends the handshake. The server answers with nothing but packets. */
  void start() throws IOException {
    send("END");
  }

  /**
   * The channels that the server has of one station, unless it cannot be asked for just one. To be
   * asked before any subscription, to which a server may limit its answer.
   */
  Optional<List<String>> channelsOf(StationCode station) throws IOException {
    if (!version4) {
      return Optional.empty();
    }
    send("INFO STREAMS " + id(station));
    if (!(packets.next() instanceof SeedLinkPackets.Answer answer)) {
      throw new ProtocolException("it sends data before it was asked for any");
    }
    try {
      JsonNode listed = Json.read(access.toString(), answer.json(), JsonNode.class).path("station");
      List<String> names = new ArrayList<>();
      listed.path(0).path("stream").forEach(stream -> names.add(stream.path("id").asText()));
      return listed.isArray()
          ? Optional.of(names.stream().map(name -> Text.oneLine(name.replace("_", ""))).toList())
          : Optional.empty();
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  /** The next packet, or null after a quiet pause. */
  SeedLinkPackets.@Nullable Item next() throws IOException {
    socket.setSoTimeout((int) pause.toMillis());
    if (packets.await()) {
      pauses = 0;
      socket.setSoTimeout((int) pause.toMillis() * MOST_PAUSES);
      return packets.next();
    }
    if (++pauses >= MOST_PAUSES) {
      throw new SocketTimeoutException("it has fallen silent");
    }
    send("INFO ID");
    return null;
  }

  boolean hasMore() throws IOException {
    return packets.hasMore();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  /** The selector as version 4 spells it, or null if only version 3 can say it. */
  private static @Nullable String inVersion4(String selector) {
    Matcher parts = V3_SELECTOR.matcher(selector);
    if (!parts.matches()) {
      return selector.contains("_") ? selector : null;
    }
    String location = Objects.requireNonNullElse(parts.group(2), "??");
    return parts.group(1)
        + String.join(
            "_",
            location.replace("??", "*").replace("--", ""),
            parts.group(3),
            parts.group(4),
            parts.group(5));
  }

  private String number(long sequence) {
    return version4
        ? Long.toUnsignedString(sequence)
        : String.format(Locale.ROOT, "%06X", sequence & V3_SEQUENCE_MASK);
  }

  private static String id(StationCode station) {
    return station.network() + "_" + station.station();
  }

  private static boolean isOk(String answer) {
    return answer.startsWith("OK");
  }

  private String ask(String command) throws IOException {
    send(command);
    return packets.line();
  }

  private void send(String command) throws IOException {
    socket.getOutputStream().write((command + "\r\n").getBytes(StandardCharsets.US_ASCII));
  }
}
