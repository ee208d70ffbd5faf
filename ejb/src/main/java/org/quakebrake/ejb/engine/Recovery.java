package org.quakebrake.ejb.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.node.Workers;

/**
 * Fetches what a new engine needs, in the background: first it waits for the journal to be drained,
 * so that the database is complete, then it reads the database.
 */
final class Recovery {
  private static final Duration ASK_AGAIN = Duration.ofSeconds(2);

  private final String mark = UUID.randomUUID().toString();
  private final Journal journal;
  private final JournalStore records;
  private final Workers workers;
  private Instant asked = Instant.EPOCH;
  private @Nullable CompletableFuture<JournalStore.Recovery> reading;

  Recovery(Journal journal, JournalStore records, Workers workers) {
    this.journal = journal;
    this.records = records;
    this.workers = workers;
  }

  void stored(List<String> marks) {
    if (reading == null && marks.contains(mark)) {
      CompletableFuture<JournalStore.Recovery> result = new CompletableFuture<>();
      reading = result;
      workers.once(
          "recovery",
          () -> {
            try {
              result.complete(records.recover());
            } finally {
              result.cancel(false);
            }
          });
    }
  }

  /** Moves things on without blocking, and gives the result once there is one. */
  Optional<Recovered> poll(Instant now, boolean databaseUp) {
    if (reading != null && reading.isCancelled()) {
      reading = null;
    }
    if (reading == null
        && databaseUp
        && Duration.between(asked, now).abs().compareTo(ASK_AGAIN) > 0) {
      asked = now;
      journal.mark(mark);
    }
    if (reading == null || !reading.isDone() || reading.isCancelled()) {
      return Optional.empty();
    }
    JournalStore.Recovery found = reading.join();
    journal.continueAfter(found.revision());
    return Optional.of(found.recovered());
  }
}
