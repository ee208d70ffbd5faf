package org.quakebrake.ejb.journal;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.HighWaterMark;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Workers;

/**
 * The sending end of the journal. An entry stays in memory until the broker has confirmed that it
 * is on disk; a background thread does that waiting.
 */
@ApplicationScoped
public class Journal {
  private static final int BATCH_LINES = 300;
  private static final int LIMIT_LINES = 100_000;

  /** Lets entries gather during an earthquake, when the processor is needed for stops. */
  private static final Duration PAUSE = Duration.ofMillis(50);

  @Inject private BrokerSenders channels;
  @Inject private Workers workers;
  @Inject private Disk disk;
  @Inject private Meters meters;
  @Inject private Node node;
  @Inject private Nodes nodes;
  @Inject private Clock clock;
  @Inject private HighWaterMark highWater;
  @Inject private Overflows overflows;

  private final UnsentLines lines = new UnsentLines(LIMIT_LINES);
  private @Nullable Batch sending;
  private @Nullable String mark;
  private long revision;
  private BrokerSender confirming;
  private BrokerSender immediate;
  private StopNotes notes;

  @PostConstruct
  void open() {
    confirming = channels.confirmed();
    immediate = channels.immediate();
    notes = new StopNotes(node.home());
    for (JournalLine line : notes.read()) {
      lines.add(line);
      highWater.saw(line.revision());
      if (line.entry() instanceof Entry.OfOrder of) {
        highWater.saw(of.delivery().order().sequence());
      }
    }
  }

  public void start() {
    Gauge.builder("quakebrake.journal.unsent", this::unsent)
        .description("Journal entries that the broker has not confirmed yet")
        .register(meters.registry());
    FunctionCounter.builder("quakebrake.journal.lost", this, Journal::lost)
        .description("Finished entries of the record that were given up at the journal's bound")
        .register(meters.registry());
    workers.every("journal", PAUSE, this::sendWhatWaits);
    workers.every("stop-notes", Duration.ZERO, notes::writeNext);
  }

  /** Adds an entry, without waiting for anything. */
  public synchronized JournalLine append(Entry entry) {
    revision = Math.max(revision + 1, ChronoUnit.MICROS.between(Instant.EPOCH, clock.instant()));
    JournalLine line = new JournalLine(revision, entry);
    highWater.saw(revision);
    if (lines.add(line)) {
      overflows.reached(Overflows.Queue.JOURNAL);
    }
    notifyAll();
    return line;
  }

  /**
   * Asks for {@link Input.Stored} with {@code wanted}, once all that was appended is stored. It
   * replaces a mark that has not left yet.
   */
  public synchronized void mark(String wanted) {
    mark = wanted;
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
  public void flush(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    synchronized (this) {
      while (unsent() > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    }
  }

  private void sendWhatWaits() throws InterruptedException {
    Batch batch;
    do {
      batch = next();
    } while (send(batch) && batch.lines().size() == BATCH_LINES);
  }

  private boolean send(Batch batch) {
    boolean sent = confirming.send(Addresses.JOURNAL, batch.thinned(), !disk.full());
    if (sent) {
      confirmed();
    }
    return sent;
  }

  /** The batch that the broker has yet to confirm, or else a new one. */
  private synchronized Batch next() throws InterruptedException {
    if (sending == null) {
      while (lines.size() == 0 && mark == null) {
        wait();
      }
      List<JournalLine> taken = lines.take(BATCH_LINES);
      boolean last = lines.size() == 0;
      sending = new Batch(taken, last ? Stream.ofNullable(mark).toList() : List.of());
      mark = last ? null : mark;
    }
    return sending;
  }

  private synchronized void confirmed() {
    sending = null;
    if (lines.size() == 0) {
      notes.clear();
    }
    notifyAll();
  }

  private synchronized int unsent() {
    return lines.size() + (sending == null ? 0 : sending.lines().size());
  }

  private synchronized double lost() {
    return (double) lines.lost();
  }
}
