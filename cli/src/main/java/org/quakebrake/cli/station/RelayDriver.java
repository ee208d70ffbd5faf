package org.quakebrake.cli.station;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.quakebrake.core.input.Text;

/**
 * Tells the relay, again and again, what has been decided. It says "closed" only while the decision
 * is kept fresh, so a program that is stuck anywhere stops the pulse.
 */
final class RelayDriver implements AutoCloseable {
  private static final Duration FRESH = Duration.ofMillis(1500);
  private static final long ANSWER_POLL_MS = 20;
  private static final Duration LAST_WORD = Duration.ofSeconds(5);

  private final Relay relay;
  private final Consumer<String> log;
  private final Thread thread = new Thread(this::drive, "relay");
  private final AtomicBoolean failed = new AtomicBoolean();
  private volatile boolean failing;
  private boolean closeWanted;
  private long decidedNanos;
  private boolean openingOwed = true;
  private boolean ending;

  RelayDriver(Relay relay, Consumer<String> log) {
    this.relay = relay;
    this.log = log;
    thread.setDaemon(true);
    thread.start();
  }

  /** Takes the decision, or renews it. No opening is skipped, however short. */
  synchronized void want(boolean closed) {
    decidedNanos = System.nanoTime();
    if (closed != closeWanted && !ending) {
      closeWanted = closed;
      openingOwed |= !closed;
      notifyAll();
    }
  }

  /** Whether the relay fails, or has failed since the last call. */
  boolean takeFailure() {
    return failed.getAndSet(false) || failing;
  }

  /** Opens the contact for good, and gives the relay a few seconds to take it. */
  @Override
  public void close() {
    synchronized (this) {
      want(false);
      ending = true;
      notifyAll();
    }
    try {
      thread.join(LAST_WORD.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void drive() {
    try (relay) {
      while (!isEnding()) {
        tell();
      }
      tell();
    } catch (InterruptedException e) {
      log.accept(relay + " is no longer driven.");
    }
  }

  private void tell() throws InterruptedException {
    long started = System.nanoTime();
    boolean closed = false;
    try {
      relay.prepare();
      closed = takeDecision();
      CompletableFuture<?> told = relay.set(closed);
      if (!awaitAnswer(told, closed)) {
        return;
      }
      told.join();
      if (failing) {
        log.accept(relay + " answers again.");
      }
      failing = false;
    } catch (IOException | RuntimeException e) {
      if (!failing) {
        log.accept(relay + " failed: " + inWords(e) + ".");
      }
      failing = true;
      failed.set(true);
      if (closed) {
        want(false);
        return;
      }
    }
    awaitNextPulse(started, closed);
  }

  private synchronized boolean takeDecision() {
    boolean closed =
        closeWanted && !openingOwed && System.nanoTime() - decidedNanos < FRESH.toNanos();
    openingOwed = false;
    return closed;
  }

  /** Returns false if a stop came first. */
  private synchronized boolean awaitAnswer(CompletableFuture<?> told, boolean closed)
      throws InterruptedException {
    while (!told.isDone() && !(closed && openingOwed)) {
      wait(ANSWER_POLL_MS);
    }
    return told.isDone();
  }

  private synchronized void awaitNextPulse(long started, boolean closed)
      throws InterruptedException {
    long left;
    while (!ending
        && !(closed && openingOwed)
        && (left = started + relay.pulse().toNanos() - System.nanoTime()) > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  private synchronized boolean isEnding() {
    return ending;
  }

  private static String inWords(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root instanceof TimeoutException || root.getMessage() == null
        ? "no answer in time"
        : Text.oneLine(root.getMessage());
  }
}
