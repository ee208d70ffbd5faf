package org.quakebrake.cli.bridge;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.miniseed.MiniSeed;

/**
 * One connection to a SeedLink server, in the multi-station mode of protocol version 3, which later
 * servers speak too. seisFile's client takes only records of 512 bytes.
 */
final class SeedLinkSession implements AutoCloseable {
  private static final int CONNECT_TIMEOUT_MS = 10_000;
  private static final int HEADER_BYTES = 8;
  private static final int SHORTEST_RECORD = 128;
  private static final int USUAL_RECORD = 512;
  private static final int LONGEST_LINE = 1000;
  private static final int SEQUENCE_MASK = 0xFF_FFFF;
  private static final Pattern DATA_HEADER = Pattern.compile("SL(\\p{XDigit}{6})");

  private final Socket socket;
  private final DataInputStream in;

  /** One miniSEED record with its number in the station's stream. */
  record Numbered(int sequence, byte[] record) {}

  /** Connects. A read fails when the server has been silent for {@code patience}. */
  SeedLinkSession(Address server, Duration patience) throws IOException {
    socket = new Socket();
    try {
      socket.connect(server.resolve(), CONNECT_TIMEOUT_MS);
      socket.setSoTimeout((int) patience.toMillis());
      socket.setTcpNoDelay(true);
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  /** The server's name and version, from the first of its two lines. */
  String hello() throws IOException {
    send("HELLO");
    String software = line();
    if (!software.toLowerCase(Locale.ROOT).startsWith("seedlink")) {
      throw new ProtocolException(
          "it is not a SeedLink server; it answered " + Text.quote(software));
    }
    line();
    return Text.oneLine(software);
  }

  /**
   * Asks for a station's channels, and tells whether the server has it.
   *
   * @param last the number of its last record that arrived, or null to start with the next one
   */
  boolean subscribe(StationCode station, List<String> selectors, @Nullable Integer last)
      throws IOException {
    if (!ask("STATION " + station.station() + " " + station.network())) {
      return false;
    }
    for (String selector : selectors) {
      if (!ask("SELECT " + selector)) {
        throw new ProtocolException("it refuses the selector " + selector);
      }
    }
    boolean resumed =
        last != null && ask(String.format(Locale.ROOT, "DATA %06X", (last + 1) & SEQUENCE_MASK));
    return resumed || ask("DATA");
  }

  /** Ends the handshake. The server answers with nothing but packets. */
  void start() throws IOException {
    send("END");
  }

  Numbered next() throws IOException {
    String header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
    if (header.length() < HEADER_BYTES) {
      throw new EOFException();
    }
    Matcher data = DATA_HEADER.matcher(header);
    if (!data.matches()) {
      throw new ProtocolException("it sent " + Text.quote(header) + " in place of a packet");
    }
    byte[] head = new byte[SHORTEST_RECORD];
    in.readFully(head);
    int length = Math.max(SHORTEST_RECORD, MiniSeed.statedLength(head).orElse(USUAL_RECORD));
    byte[] record = Arrays.copyOf(head, length);
    in.readFully(record, head.length, length - head.length);
    return new Numbered(Integer.parseInt(data.group(1), 16), record);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private boolean ask(String command) throws IOException {
    send(command);
    return line().startsWith("OK");
  }

  private void send(String command) throws IOException {
    socket.getOutputStream().write((command + "\r\n").getBytes(StandardCharsets.US_ASCII));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
      if (line.append((char) next).length() > LONGEST_LINE) {
        throw new ProtocolException("it is not a SeedLink server");
      }
    }
    return line.toString().strip();
  }
}
