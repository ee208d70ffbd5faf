package org.quakebrake.cli.demo;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.drill.DrillCommand;
import org.quakebrake.cli.terminal.CommandFailure;

/** Asks the server whether a drill is on, on a thread of its own, so that no frame waits for it. */
final class DrillWatch implements AutoCloseable {
  private final ScheduledExecutorService asker = Executors.newSingleThreadScheduledExecutor();
  private volatile boolean on;

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
  DrillWatch(ApiClient api) {
    asker.scheduleWithFixedDelay(() -> ask(api), 1, 1, TimeUnit.SECONDS);
  }

  boolean isOn() {
    return on;
  }

  @Override
  public void close() {
    asker.shutdownNow();
  }

  private void ask(ApiClient api) {
    try {
      on = DrillCommand.isOn(api);
    } catch (CommandFailure unanswered) {
      // A server that is down plays no drill.
      on = false;
    }
  }
}
