package org.quakebrake.ejb.engine;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/**
 * Fetches what a new engine needs, in the background: first it waits for the journal to be drained,
 * so that the database is complete, then it reads the database. After a restore it waits for the
 * journal once more, for the holds that the engine then placed.
 */
final class Recovery {
  private static final Duration ASK_AGAIN = Duration.ofSeconds(2);

  private enum Stage {
    DRAINING,
    READING,
    STORING_RESTORE,
    DONE
  }

  private final Journal journal;
  private final StoredState state;
  private final Workers workers;
  private final Stopwatch asked;

  private Stage stage = Stage.DRAINING;
  private String mark = UUID.randomUUID().toString();
  private @Nullable CompletableFuture<Recovered> reading;

  Recovery(Journal journal, StoredState state, Workers workers, Stopwatch asked) {
    this.journal = journal;
    this.state = state;
    this.workers = workers;
    this.asked = asked;
  }

  boolean holdsAreBack() {
    return stage == Stage.STORING_RESTORE || stage == Stage.DONE;
  }

  void stored(List<String> marks) {
    if (marks.contains(mark) && stage == Stage.DRAINING) {
      stage = Stage.READING;
      CompletableFuture<Recovered> result = new CompletableFuture<>();
      reading = result;
      workers.once(
          "recovery",
          () -> {
            try {
              result.complete(state.read());
            } finally {
              result.cancel(false);
            }
          });
    } else if (marks.contains(mark) && stage == Stage.STORING_RESTORE) {
      stage = Stage.DONE;
      workers.once("restore", state::restoreIsSafe);
    }
  }

  /** Moves things on without blocking. Whatever fails, {@code engine} too, is tried again. */
  void poll(boolean databaseUp, Predicate<Recovered> engine) {
    CompletableFuture<Recovered> result = reading;
    if (result != null && result.isDone()) {
      reading = null;
      mark = UUID.randomUUID().toString();
      if (result.isCancelled() || !engine.test(result.join())) {
        stage = Stage.DRAINING;
      } else {
        stage = result.join().fromBackup() ? Stage.STORING_RESTORE : Stage.DONE;
        asked.clear();
      }
    }
    boolean awaitsJournal = stage == Stage.DRAINING || stage == Stage.STORING_RESTORE;
    if (awaitsJournal && databaseUp && !asked.within(ASK_AGAIN)) {
      asked.restart();
      journal.mark(mark);
    }
  }
}
