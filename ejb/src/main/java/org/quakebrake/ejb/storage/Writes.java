package org.quakebrake.ejb.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.formats.input.Json;

/** Writes what a queue delivers, however long the database keeps it waiting. */
@ApplicationScoped
public class Writes {
  private static final Logger LOG = Logger.getLogger(Writes.class.getName());
  private static final long FIRST_PAUSE_MS = 200;
  private static final long LONGEST_PAUSE_MS = 5000;

  @Inject private DatabaseHealth database;
  @Inject private Workers workers;

  /**
   * Returns once {@code transaction} has stored the items. An item that the database can never take
   * goes to the log instead, so that it does not hold up the queue for good.
   *
   * @return whether every item was stored
   * @throws IllegalStateException if the node ends first, so that the broker keeps the message
   */
  public <T> boolean insist(List<T> items, Consumer<List<T>> transaction) {
    try {
      for (long pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
        try {
          transaction.accept(items);
          return true;
        } catch (RuntimeException failure) {
          if (isBadValue(failure)) {
            return separately(items, transaction, failure);
          }
          database.writeFailed(failure);
          pause(pauseMs);
          // The server logs each failed transaction at length, so none is tried in vain.
          while (!database.answers()) {
            pause(FIRST_PAUSE_MS);
          }
        }
      }
    } finally {
      database.writeEnded();
    }
  }

  private <T> boolean separately(
      List<T> items, Consumer<List<T>> transaction, RuntimeException failure) {
    if (items.size() == 1) {
      LOG.log(Level.SEVERE, "The database refuses this for good: " + Json.write(items), failure);
      return false;
    }
    return items.stream().filter(item -> insist(List.of(item), transaction)).count()
        == items.size();
  }

  /** When in doubt it is the database's fault, since waiting loses nothing. */
  private static boolean isBadValue(RuntimeException failure) {
    Optional<SQLException> error = DatabaseHealth.errorBehind(failure);
    if (error.isPresent()) {
      return DatabaseHealth.refusesAValue(error.get());
    }
    return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof BadInputException
                    || cause instanceof DateTimeException
                    || cause instanceof ArithmeticException);
  }

  private void pause(long ms) {
    try {
      Thread.sleep(ms);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (workers.closed() || Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException(
          "The node is ending while the database is down; the broker keeps the record");
    }
  }
}
