package org.quakebrake.cli.bridge;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;

/** Keeps a SeedLink stream going. After a break, each station resumes where it left off. */
final class SeedLinkBridge {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long FIRST_RETRY_MS = 250;
  private static final long SLOWEST_RETRY_MS = 4000;

  private final Address server;
  private final List<StationCode> stations;
  private final List<String> selectors;
  private final BiConsumer<String, byte[]> frames;
  private final Consumer<String> log;
  private final Map<StationCode, Integer> lastSequence = new HashMap<>();
  private boolean everConnected;
  private boolean toldOfDamage;
  private long retryMs = FIRST_RETRY_MS;
  private String lastTrouble = "";

  SeedLinkBridge(
      Address server,
      List<StationCode> stations,
      List<String> selectors,
      BiConsumer<String, byte[]> frames,
      Consumer<String> log) {
    this.server = server;
    this.stations = stations;
    this.selectors = selectors;
    this.frames = frames;
    this.log = log;
  }

  /**
   * Runs until the thread is interrupted. Only a wrong call, found at the first handshake, ends it.
   */
  void run() throws InterruptedException {
    while (true) {
      try (SeedLinkSession session = new SeedLinkSession(server, PATIENCE)) {
        subscribe(session);
        while (!Thread.currentThread().isInterrupted()) {
          forward(session.next());
        }
      } catch (IOException e) {
        if (e instanceof ProtocolException && !everConnected) {
          throw new CommandFailure(server + ": " + e.getMessage(), e);
        }
        tellOnce(server + ": " + inWords(e) + "; trying again until it answers.");
      }
      Thread.sleep(retryMs);
      retryMs = Math.min(SLOWEST_RETRY_MS, 2 * retryMs);
    }
  }

  private void subscribe(SeedLinkSession session) throws IOException {
    String software = session.hello();
    List<StationCode> missing = new ArrayList<>();
    for (StationCode station : stations) {
      if (!session.subscribe(station, selectors, lastSequence.get(station))) {
        missing.add(station);
      }
    }
    String lacking = missing.stream().map(StationCode::toString).collect(Collectors.joining(", "));
    if (missing.size() == stations.size()) {
      throw new ProtocolException("it has no station " + lacking);
    }
    session.start();
    log.accept(
        (everConnected ? "Resumed from " : "Connected to ")
            + server
            + " ("
            + software
            + ")."
            + (missing.isEmpty() ? "" : " It has no station " + lacking + "."));
    everConnected = true;
    lastTrouble = "";
  }

  private void forward(SeedLinkSession.Numbered packet) {
    retryMs = FIRST_RETRY_MS;
    try {
      for (Packet samples : MiniSeed.read(server.toString(), packet.record())) {
        StationCode station = new StationCode(samples.id().network(), samples.id().station());
        if (stations.contains(station)) {
          frames.accept(station.station(), packet.record());
          lastSequence.put(station, packet.sequence());
        }
      }
    } catch (BadInputException e) {
      if (!toldOfDamage) {
        toldOfDamage = true;
        log.accept(e.getMessage() + ". Such records are left out.");
      }
    }
  }

  private void tellOnce(String trouble) {
    if (!trouble.equals(lastTrouble)) {
      lastTrouble = trouble;
      log.accept(trouble);
    }
  }

  private static String inWords(IOException e) {
    if (e instanceof EOFException) {
      return "it closed the connection";
    }
    return e instanceof UnknownHostException ? "no such host" : String.valueOf(e.getMessage());
  }
}
