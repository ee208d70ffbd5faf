package org.quakebrake.formats.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A SeedLink server for one station on loopback, after the SeisComP manual's description of the
 * protocol. It sends each record when it has been measured, and can break the connection.
 */
public final class SeedLinkServer implements AutoCloseable {
  /** So near the end of the six hexadecimal digits that the numbers wrap around. */
  private static final int FIRST_SEQUENCE = 0xFF_FFFB;

  private static final int SEQUENCE_MASK = 0xFF_FFFF;

  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final String station;
  private final List<SeedRecords.Sent> records;
  private final Set<Integer> breaks;
  private final List<String> commands = new CopyOnWriteArrayList<>();
  private final Thread thread = new Thread(this::serve, "SeedLink server");

  /**
   * Serves {@code NET.STA}, and hangs up once in the middle of each record numbered in {@code
   * breaks}.
   */
  public SeedLinkServer(String station, List<SeedRecords.Sent> records, Integer... breaks)
      throws IOException {
    this.station = station;
    this.records = records;
    this.breaks = new HashSet<>(List.of(breaks));
    thread.setDaemon(true);
    thread.start();
  }

  public String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  /** All that clients have said. */
  public List<String> commands() {
    return List.copyOf(commands);
  }

  /** Stops listening and hangs up. */
  @Override
  public void close() throws IOException {
    listener.close();
    thread.interrupt();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        stream(handshake(client), client.getOutputStream());
      } catch (IOException | InterruptedException e) {
        commands.add("(hung up)");
      }
    }
  }

  /** Returns the index of the first record to send. */
  private int handshake(Socket client) throws IOException {
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
    int first = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      commands.add(line);
      String[] words = line.split(" ", -1);
      String answer = "OK";
      switch (words[0]) {
        case "HELLO" -> answer = "SeedLink v3.1 (2020.075)\r\nTest network";
        case "STATION" -> answer = station.equals(words[2] + "." + words[1]) ? "OK" : "ERROR";
        case "DATA" ->
            first =
                words.length == 1
                    ? 0
                    : (Integer.parseInt(words[1], 16) - FIRST_SEQUENCE) & SEQUENCE_MASK;
        case "SELECT" ->
            answer = words[1].matches("([\\w?]{2})?[\\w?]{3}(\\.[DECOTL])?") ? "OK" : "ERROR";
        case "END" -> {
          return first;
        }
        default -> answer = "ERROR";
      }
      client.getOutputStream().write((answer + "\r\n").getBytes(StandardCharsets.US_ASCII));
    }
    throw new IOException("The client left during the handshake");
  }

  private void stream(int first, OutputStream out) throws IOException, InterruptedException {
    for (int i = first; i < records.size(); i++) {
      SeedRecords.Sent record = records.get(i);
      Thread.sleep(Math.max(0, Duration.between(Instant.now(), record.end()).toMillis()));
      out.write(
          "SL%06X"
              .formatted((FIRST_SEQUENCE + i) & SEQUENCE_MASK)
              .getBytes(StandardCharsets.US_ASCII));
      if (breaks.remove(i)) {
        out.write(record.bytes(), 0, record.bytes().length / 2);
        return;
      }
      out.write(record.bytes());
    }
    Thread.sleep(Long.MAX_VALUE);
  }
}
