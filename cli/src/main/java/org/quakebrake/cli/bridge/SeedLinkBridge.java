package org.quakebrake.cli.bridge;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;

/**
 * Keeps a SeedLink stream going, and says what arrives from each station. After a break, each
 * station resumes where it left off.
 */
public final class SeedLinkBridge {
  private static final Duration PAUSE = Duration.ofSeconds(10);
  private static final long FIRST_RETRY_MS = 250;
  private static final long SLOWEST_RETRY_MS = 4000;

  private final SeedLinkAccess access;
  private final Map<StationCode, ChannelRoll> stations = new LinkedHashMap<>();
  private final BiConsumer<String, byte[]> records;
  private final Runnable caughtUp;
  private final Consumer<String> log;
  private final Duration pause;
  private final Map<StationCode, Long> lastSequence = new HashMap<>();
  private boolean everConnected;
  private boolean everAnswered;
  private boolean toldOfDamage;
  private long retryMs = FIRST_RETRY_MS;
  private String lastTrouble = "";

  /**
   * Prepares the stream.
   *
   * @param records given each record with its station's code
   * @param caughtUp run whenever no further record is waiting
   */
  public SeedLinkBridge(
      SeedLinkAccess access,
      List<StationCode> stations,
      BiConsumer<String, byte[]> records,
      Runnable caughtUp,
      Consumer<String> log) {
    this(access, stations, records, caughtUp, log, PAUSE);
  }

  SeedLinkBridge(
      SeedLinkAccess access,
      List<StationCode> stations,
      BiConsumer<String, byte[]> records,
      Runnable caughtUp,
      Consumer<String> log,
      Duration pause) {
    this.access = access;
    this.records = records;
    this.caughtUp = caughtUp;
    this.log = log;
    this.pause = pause;
    stations.forEach(station -> this.stations.put(station, new ChannelRoll(pause.multipliedBy(2))));
  }

  /**
   * Runs until the thread is interrupted. Only a wrong call, found before the first packet, ends
   * it.
   */
  public void run() throws InterruptedException {
    while (true) {
      try (SeedLinkSession session = new SeedLinkSession(access, pause)) {
        subscribe(session);
        follow(session);
      } catch (IOException e) {
        caughtUp.run();
        if (!everAnswered && (e instanceof ProtocolException || isUntrusted(e))) {
          throw new CommandFailure(access + ": " + inWords(e), e);
        }
        tellOnce(access + ": " + inWords(e) + "; trying again until it answers.");
      }
      Thread.sleep(retryMs);
      retryMs = Math.min(SLOWEST_RETRY_MS, 2 * retryMs);
    }
  }

  private void subscribe(SeedLinkSession session) throws IOException {
    String software = session.hello();
    if (!everConnected) {
      for (Map.Entry<StationCode, ChannelRoll> station : stations.entrySet()) {
        session.channelsOf(station.getKey()).ifPresent(station.getValue()::offered);
      }
    }
    List<StationCode> missing = new ArrayList<>();
    for (StationCode station : stations.keySet()) {
      if (!session.subscribe(station, lastSequence.get(station))) {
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
            + access
            + " ("
            + software
            + ")."
            + (missing.isEmpty() ? "" : " It has no station " + lacking + "."));
    everConnected = true;
    lastTrouble = "";
  }

  private void follow(SeedLinkSession session) throws IOException {
    long reviewed = System.nanoTime();
    while (!Thread.currentThread().isInterrupted()) {
      SeedLinkPackets.Item item = session.next();
      if (item != null) {
        everAnswered = true;
        retryMs = FIRST_RETRY_MS;
      }
      if (item instanceof SeedLinkPackets.Numbered packet) {
        forward(packet);
      }
      if (!session.hasMore()) {
        caughtUp.run();
      }
      if (System.nanoTime() - reviewed >= pause.toNanos()) {
        reviewed = System.nanoTime();
        stations.forEach(this::tell);
      }
    }
  }

  private void forward(SeedLinkPackets.Numbered packet) {
    try {
      for (Packet samples : MiniSeed.read(access.toString(), packet.record())) {
        StationCode station = new StationCode(samples.id().network(), samples.id().station());
        ChannelRoll roll = stations.get(station);
        if (roll != null) {
          roll.heard(samples, System.nanoTime());
          lastSequence.put(station, packet.sequence());
          if (Frame.isUsableRate(samples.rateHz())) {
            records.accept(station.station(), packet.record());
          }
        }
      }
    } catch (BadInputException e) {
      if (!toldOfDamage) {
        toldOfDamage = true;
        log.accept(e.getMessage() + ". Such records are left out.");
      }
    }
  }

  private void tell(StationCode station, ChannelRoll roll) {
    roll.news(System.nanoTime()).ifPresent(news -> log.accept(station + ": " + news + "."));
  }

  private void tellOnce(String trouble) {
    if (!trouble.equals(lastTrouble)) {
      lastTrouble = trouble;
      log.accept(trouble);
    }
  }

  private static boolean isUntrusted(IOException e) {
    return e instanceof SSLException && e.getCause() instanceof CertificateException;
  }

  private static String inWords(IOException e) {
    if (e instanceof EOFException) {
      return "it closed the connection";
    }
    if (isUntrusted(e)) {
      return "its certificate is not trusted, or is for another name; see --trust";
    }
    return e instanceof UnknownHostException ? "no such host" : String.valueOf(e.getMessage());
  }
}
