package org.quakebrake.cli.bridge;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.miniseed.MiniSeed;

/** Reads a SeedLink stream's packets, of protocol version 3 or 4, with miniSEED 2 or 3 in them. */
final class SeedLinkPackets {
  private static final int MARK_BYTES = 2;
  private static final int V3_NUMBER_BYTES = 6;
  private static final int V4_HEADER_BYTES = 15;
  private static final int MINISEED_3_HEADER = 40;
  private static final int SHORTEST_MINISEED_2 = 128;
  private static final int USUAL_RECORD = 512;
  private static final int LONGEST_LINE = 1000;
  private static final Pattern V3_NUMBER = Pattern.compile("\\p{XDigit}{6}");

  /** What a server sends. */
  sealed interface Item {}

  /** One miniSEED record with its number in the station's stream. */
  record Numbered(long sequence, byte[] record) implements Item {}

  /** The answer to an {@code INFO}: JSON in version 4, and of no use in version 3. */
  record Answer(String json) implements Item {}

  private final DataInputStream in;
  private int lastBytes = USUAL_RECORD;

  SeedLinkPackets(InputStream stream) {
    in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
  }

  /** Waits, up to the socket's timeout, and tells whether anything has come. */
  boolean await() throws IOException {
    try {
      in.mark(1);
      in.readByte();
      in.reset();
      return true;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }

  /** Whether another packet is here already, if it is like the last. */
  boolean hasMore() throws IOException {
    return in.available() > lastBytes;
  }

  Item next() throws IOException {
    String mark = text(MARK_BYTES);
    return switch (mark) {
      case "SL" -> version3();
      case "SE" -> version4();
      case "ER" -> throw refusal("the stream", mark + line());
      case "EN" -> throw new EOFException();
      default ->
          throw new ProtocolException("it sent " + Text.quote(mark) + " in place of a packet");
    };
  }

  String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
      if (line.append((char) next).length() > LONGEST_LINE) {
        throw new ProtocolException("it is not a SeedLink server");
      }
    }
    return line.toString().strip();
  }

  /** Version 3 gives no cause, and a missing login is the usual one. */
  static ProtocolException refusal(String what, String answer) {
    boolean login = answer.contains("AUTH") || (answer.equals("ERROR") && what.endsWith("stream"));
    return new ProtocolException(
        "it refuses "
            + what
            + " ("
            + Text.oneLine(answer)
            + ")"
            + (login ? "; it may want a login, which --login gives" : ""));
  }

  private Item version3() throws IOException {
    String number = text(V3_NUMBER_BYTES);
    boolean data = V3_NUMBER.matcher(number).matches();
    if (!data && !number.startsWith("INFO")) {
      throw new ProtocolException("it sent " + Text.quote("SL" + number) + " in place of a packet");
    }
    byte[] head = grown(new byte[0], MINISEED_3_HEADER);
    if (head[0] != 'M' || head[1] != 'S') {
      head = grown(head, SHORTEST_MINISEED_2);
    }
    byte[] record = grown(head, MiniSeed.statedLength(head).orElse(USUAL_RECORD));
    lastBytes = record.length;
    return data ? new Numbered(Long.parseLong(number, 16), record) : new Answer("");
  }

  private Item version4() throws IOException {
    ByteBuffer header =
        ByteBuffer.wrap(grown(new byte[0], V4_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    byte format = header.get();
    byte subformat = header.get();
    long length = Integer.toUnsignedLong(header.getInt());
    long sequence = header.getLong();
    in.skipNBytes(Byte.toUnsignedInt(header.get()));
    if (length > Limits.FRAME_BYTES) {
      in.skipNBytes(length);
      return new Answer("");
    }
    byte[] payload = grown(new byte[0], (int) length);
    lastBytes = payload.length;
    if (format == '2' || format == '3') {
      return new Numbered(sequence, payload);
    }
    boolean info = format == 'J' && subformat == 'I';
    return new Answer(info ? new String(payload, StandardCharsets.UTF_8) : "");
  }

  private String text(int bytes) throws IOException {
    return new String(grown(new byte[0], bytes), StandardCharsets.ISO_8859_1);
  }

  private byte[] grown(byte[] head, int length) throws IOException {
    if (length > Limits.FRAME_BYTES) {
      throw new IOException("it sent a record that claims " + length + " bytes");
    }
    byte[] bytes = Arrays.copyOf(head, Math.max(head.length, length));
    in.readFully(bytes, head.length, bytes.length - head.length);
    return bytes;
  }
}
