package org.quakebrake.ejb.journal;

import io.micrometer.core.instrument.Gauge;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;

/**
 * The sending end of the journal. An entry stays in memory until the broker has confirmed that it
 * is on disk; a background thread does that waiting.
 */
@ApplicationScoped
public class Journal {
  private static final int BATCH_LINES = 300;

  /** Lets entries gather during an earthquake, when the processor is needed for stops. */
  private static final Duration PAUSE = Duration.ofMillis(50);

  @Inject private BrokerSenders channels;
  @Inject private Workers workers;
  @Inject private Disk disk;
  @Inject private Meters meters;
  @Inject private Node node;
  @Inject private Nodes nodes;
  @Inject private Clock clock;

  private final Deque<JournalLine> lines = new ArrayDeque<>();
  private final Set<String> marks = new LinkedHashSet<>();
  private long revision;
  private BrokerSender confirmed;
  private BrokerSender immediate;
  private StopNotes notes;

  @PostConstruct
  void open() {
    confirmed = channels.confirmed();
    immediate = channels.immediate();
    notes = new StopNotes(node.home());
    lines.addAll(notes.read());
  }

  public void start() {
    Gauge.builder("quakebrake.journal.unsent", this::unsent)
        .description("Journal entries that the broker has not confirmed yet")
        .register(meters.registry());
    workers.every("journal", PAUSE, this::sendWhatWaits);
    workers.every("stop-notes", Duration.ZERO, notes::writeNext);
  }

  /** Adds an entry, without waiting for anything. */
  public synchronized JournalLine append(Entry entry) {
    revision = Math.max(revision + 1, ChronoUnit.MICROS.between(Instant.EPOCH, clock.instant()));
    JournalLine line = new JournalLine(revision, entry);
    lines.add(line);
    notifyAll();
    return line;
  }

  /** Asks for {@link Input.Stored} with {@code mark}, once all that was appended is stored. */
  public synchronized void mark(String mark) {
    marks.add(mark);
    notifyAll();
  }

  /**
   * Starts a copy of appended lines on its way this instant, so that a stop's hold is ahead of the
   * stop: to this node's disk, and to the broker if another node could take over.
   */
  public void sendAhead(List<JournalLine> ahead) {
    Batch batch = new Batch(ahead, List.of());
    notes.add(batch);
    if (!nodes.alone()) {
      immediate.send(Addresses.JOURNAL, batch, !disk.full());
    }
  }

  /** Connects now, so that the first stop need not. */
  public void prepare() {
    immediate.prepare(Addresses.JOURNAL);
  }

  /** Keeps new entries above the stored ones, even if those were stamped by a faster clock. */
  public synchronized void continueAfter(long storedRevision) {
    revision = Math.max(revision, storedRevision);
  }

  /** Waits for the broker to have everything, before the node ends. */
  public synchronized void flush(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!lines.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private void sendWhatWaits() throws InterruptedException {
    Batch batch;
    do {
      batch = next();
    } while (send(batch) && batch.lines().size() == BATCH_LINES);
  }

  private boolean send(Batch batch) {
    boolean sent = confirmed.send(Addresses.JOURNAL, batch.thinned(), !disk.full());
    if (sent) {
      forget(batch);
    }
    return sent;
  }

  private synchronized Batch next() throws InterruptedException {
    while (lines.isEmpty() && marks.isEmpty()) {
      wait();
    }
    return new Batch(
        lines.stream().limit(BATCH_LINES).toList(),
        lines.size() > BATCH_LINES ? List.of() : List.copyOf(marks));
  }

  private synchronized void forget(Batch sent) {
    sent.lines().forEach(line -> lines.removeFirst());
    sent.marks().forEach(marks::remove);
    if (lines.isEmpty()) {
      notes.clear();
    }
    notifyAll();
  }

  private synchronized int unsent() {
    return lines.size();
  }
}
