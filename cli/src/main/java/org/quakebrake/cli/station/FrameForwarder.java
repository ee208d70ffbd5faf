package org.quakebrake.cli.station;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.contact.ContactFault;
import org.quakebrake.core.contact.ContactState;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.stream.FrameJson;

/**
 * Sends a station's frames and reports to the server. The broker confirms each message, and what it
 * does not confirm is kept on disk, to follow later between the live frames.
 */
final class FrameForwarder implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration REPORT_EVERY = Duration.ofSeconds(1);
  private static final Duration PAUSE = Duration.ofMillis(100);
  private static final long RETRY_MS = 2000;

  /** The backlog gets one part of the link's time, and leaves this many to the live frames. */
  private static final int LIVE_PARTS = 3;

  private final Path home;
  private final String station;
  private final Clock clock;
  private final Consumer<String> log;
  private final FrameOutbox outbox = new FrameOutbox();
  private final SpoolKeeper keeper;
  private final Thread sender = new Thread(this::forward, "forwarder");
  private final Thread disk;
  private final CountDownLatch ending = new CountDownLatch(1);
  private volatile ContactState contact =
      new ContactState(ContactState.Kind.WAITING, ContactFault.STARTING.name(), false);
  private List<Frame> unconfirmed = List.of();
  private String lastNews = "";
  private long backlogDueNanos = System.nanoTime();

  FrameForwarder(
      Path home, Path spool, long mostBytes, String station, Clock clock, Consumer<String> log) {
    this.home = home;
    this.station = station;
    this.clock = clock;
    this.log = log;
    keeper = new SpoolKeeper(spool, mostBytes, outbox, log);
    disk = new Thread(keeper, "spool");
    for (Thread thread : List.of(sender, disk)) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  void add(Frame frame) {
    outbox.add(frame);
  }

  void report(ContactState state) {
    contact = state;
    outbox.wake();
  }

  /** Waits until all has been sent, unless the link is down or the backlog stops shrinking. */
  void drain() throws InterruptedException {
    outbox.flush();
    long stored = keeper.rounds() + 2;
    long bytes = keeper.bytes();
    long movedNanos = System.nanoTime();
    while (!outbox.isLinkDown()
        && (outbox.hasLive() || keeper.rounds() < stored || keeper.bytes() > 0)
        && System.nanoTime() - movedNanos < PATIENCE.multipliedBy(6).toNanos()) {
      Thread.sleep(PAUSE.toMillis());
      movedNanos = bytes == keeper.bytes() ? movedNanos : System.nanoTime();
      bytes = keeper.bytes();
    }
  }

  /** Sends a last report, and leaves on disk what has not been sent. */
  @Override
  public void close() {
    outbox.flush();
    ending.countDown();
    outbox.wake();
    try {
      sender.join(PATIENCE.plusSeconds(1).toMillis());
      outbox.linkDown(List.of());
      keeper.end();
      disk.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void forward() {
    try {
      do {
        connectAndSend();
      } while (!ending.await(RETRY_MS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      outbox.linkDown(unconfirmed);
    }
  }

  private void connectAndSend() throws InterruptedException {
    try {
      Connection connection = Connection.readToSend(home);
      try (FrameSender link =
          new FrameSender(
              Broker.connectConfirmed(connection, connection.accounts().station(), PATIENCE))) {
        try {
          send(link, connection.broker().url());
        } finally {
          // Closing a broken link takes its time.
          outbox.linkDown(unconfirmed);
          unconfirmed = List.of();
        }
      }
    } catch (RuntimeException e) {
      outbox.linkDown(List.of());
      boolean unknown = !Files.exists(home.resolve(Connection.FILE_NAME));
      String cause = unknown ? home + " has no " + Connection.FILE_NAME : e.getMessage();
      tell("Frames are kept on disk, as " + cause);
    }
  }

  private void send(FrameSender link, String broker) throws InterruptedException {
    ContactState reported = null;
    long reportedNanos = System.nanoTime();
    boolean last = false;
    while (!last) {
      last = ending.getCount() == 0;
      unconfirmed = outbox.takeLive(reported == null || last ? Duration.ZERO : PAUSE);
      List<String> items = new ArrayList<>(unconfirmed.stream().map(FrameJson::write).toList());
      ContactState state = contact;
      if (!state.equals(reported) || System.nanoTime() - reportedNanos > REPORT_EVERY.toNanos()) {
        String reason = state.closed() ? null : state.reason();
        items.add(
            FrameJson.write(
                new ContactReport(
                    station, clock.instant(), reason, state.needsReset(), keeper.bytes())));
        reported = state;
        reportedNanos = System.nanoTime();
      }
      if (!items.isEmpty()) {
        send(link, items);
        unconfirmed = List.of();
        outbox.linkUp();
        tell("Forwarding to " + broker + ".");
      }
      if (!last && !outbox.hasLive() && System.nanoTime() - backlogDueNanos >= 0) {
        sendBacklog(link);
      }
    }
  }

  private void sendBacklog(FrameSender link) {
    List<Frame> frames = outbox.peekBacklog();
    if (!frames.isEmpty()) {
      long started = System.nanoTime();
      send(link, frames.stream().map(FrameJson::writeBacklog).toList());
      outbox.confirmBacklog(frames);
      backlogDueNanos = System.nanoTime() + LIVE_PARTS * (System.nanoTime() - started);
    }
  }

  private void send(FrameSender link, List<String> items) {
    link.send(station, ("[" + String.join(",", items) + "]").getBytes(StandardCharsets.UTF_8));
  }

  private void tell(String news) {
    if (!news.equals(lastNews)) {
      lastNews = news;
      log.accept(news);
    }
  }
}
