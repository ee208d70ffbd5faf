package org.quakebrake.ejb.node;

import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.core.input.BadInputException;

/** Logs a kind of trouble at most once a minute, so that a flood of it cannot fill the log. */
public final class QuietLog {
  private static final Duration PAUSE = Duration.ofMinutes(1);

  private final Logger log;
  private long nextNanos = System.nanoTime();

  public QuietLog(Class<?> owner) {
    log = Logger.getLogger(owner.getName());
  }

  /** Input that was dropped. Its sender chose some of the words, so they are kept to one line. */
  public void dropped(BadInputException bad) {
    if (due()) {
      log.warning("Dropped " + String.valueOf(bad.getMessage()).replaceAll("\\p{Cntrl}", " "));
    }
  }

  public void failed(String what, Exception failure) {
    if (due()) {
      log.log(Level.SEVERE, what, failure);
    }
  }

  private synchronized boolean due() {
    long now = System.nanoTime();
    boolean due = now - nextNanos >= 0;
    if (due) {
      nextNanos = now + PAUSE.toNanos();
    }
    return due;
  }
}
