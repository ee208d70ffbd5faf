package org.quakebrake.cli.station;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link StopMemory} in step with the contact, and passes resets on, on its own thread.
 */
final class StopKeeper implements AutoCloseable {
  private static final long POLL_MS = 250;
  private static final long LAST_WRITE_MS = 5000;

  private final StopMemory memory;
  private final ResetRequest request;
  private final Consumer<String> log;
  private final Semaphore changes = new Semaphore(0);
  private @Nullable Thread thread;
  private volatile @Nullable String stop;
  private volatile boolean ending;
  private boolean failing;

  StopKeeper(StopMemory memory, ResetRequest request, Consumer<String> log) throws IOException {
    this.memory = memory;
    this.request = request;
    this.log = log;
    stop = memory.stop();
    request.withdraw();
  }

  /** The reason of the stop that stands, if one does. */
  @Nullable String stop() {
    return stop;
  }

  /** {@code reset} ends the stop if it may, and tells whether it did. */
  void start(BooleanSupplier reset) {
    thread = new Thread(() -> keep(reset), "stop memory");
    thread.setDaemon(true);
    thread.start();
  }

  void remember(@Nullable String reason) {
    stop = reason;
    changes.release();
  }

  @Override
  public void close() {
    ending = true;
    changes.release();
    try {
      if (thread != null) {
        thread.join(LAST_WRITE_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keep(BooleanSupplier reset) {
    try {
      while (!ending) {
        step(reset);
        if (changes.tryAcquire(POLL_MS, TimeUnit.MILLISECONDS)) {
          changes.drainPermits();
        }
      }
      step(() -> false);
    } catch (InterruptedException e) {
      log.accept("The contact's state is no longer stored.");
    }
  }

  private void step(BooleanSupplier reset) {
    try {
      memory.store(stop);
      if (request.isAsked()) {
        boolean granted = reset.getAsBoolean();
        memory.store(stop);
        request.answer(granted);
      }
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        log.accept("The contact's state cannot be stored, and a restart may lose it: " + e);
      }
      failing = true;
    }
  }
}
