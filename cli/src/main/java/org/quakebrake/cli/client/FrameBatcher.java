package org.quakebrake.cli.client;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Gathers many stations' frames into a few messages, since the broker's cost is by the message. A
 * station's id settles its group, so that its frames stay in order, across restarts too.
 */
public final class FrameBatcher {
  /** Each group is read by one thread of one node, so a large gateway needs several. */
  private static final int GROUPS = 8;

  /** The broker takes a slower way with messages of 100 KB or more. */
  private static final int MOST_BYTES = 60_000;

  private final BiConsumer<String, byte[]> messages;
  private final boolean json;
  private final Map<String, ByteArrayOutputStream> bodies = new TreeMap<>();

  private FrameBatcher(BiConsumer<String, byte[]> messages, boolean json) {
    this.messages = messages;
    this.json = json;
  }

  /** Makes arrays of JSON frames. The consumer is given each message's group and body. */
  public static FrameBatcher ofJson(BiConsumer<String, byte[]> messages) {
    return new FrameBatcher(messages, true);
  }

  public static FrameBatcher ofMiniSeed(BiConsumer<String, byte[]> messages) {
    return new FrameBatcher(messages, false);
  }

  /** Adds one JSON frame or miniSEED record. It goes out by the next {@link #flush}. */
  public void add(String station, byte[] item) {
    String group = "gateway-" + Math.floorMod(station.hashCode(), GROUPS);
    ByteArrayOutputStream body = bodies.computeIfAbsent(group, key -> new ByteArrayOutputStream());
    if (body.size() + item.length > MOST_BYTES) {
      send(group, body);
    }
    if (json) {
      body.write(body.size() == 0 ? '[' : ',');
    }
    body.writeBytes(item);
  }

  public void flush() {
    bodies.forEach(this::send);
  }

  private void send(String group, ByteArrayOutputStream body) {
    if (body.size() > 0) {
      if (json) {
        body.write(']');
      }
      byte[] message = body.toByteArray();
      body.reset();
      messages.accept(group, message);
    }
  }
}
