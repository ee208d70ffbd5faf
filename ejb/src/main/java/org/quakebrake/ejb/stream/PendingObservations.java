package org.quakebrake.ejb.stream;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.messaging.Input;

/**
 * Observations on their way to the deciding node, in one line, so each station's stay in order.
 * Routine ones wait for company; one that could stop a train takes the whole line with it at once.
 */
final class PendingObservations {
  /** With the broker away, no more routine reports than this are kept. */
  static final int ROUTINE_LIMIT = 50_000;

  private final List<Observation> line = new ArrayList<>();
  private volatile boolean urgentAdded;
  private @Nullable Instant urgentSince;

  synchronized void add(Observation observation, double urgentGal) {
    boolean urgent =
        observation instanceof Detection
            || (observation instanceof Shaking shaking && shaking.gal() >= urgentGal);
    if (urgent || line.size() < ROUTINE_LIMIT) {
      line.add(observation);
    }
    if (urgent) {
      urgentAdded = true;
    }
  }

  /** A frame that arrived at {@code arrived} has given all its observations. */
  void frameDone(Instant arrived) {
    if (urgentAdded) {
      synchronized (this) {
        if (urgentAdded && urgentSince == null) {
          urgentSince = arrived;
          notifyAll();
        }
      }
    }
  }

  /** Takes the line as soon as it is urgent, or after {@code patience}; it may be empty. */
  synchronized Input.Observed take(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (urgentSince == null && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    Input.Observed taken = new Input.Observed(List.copyOf(line), urgentSince);
    line.clear();
    urgentAdded = false;
    urgentSince = null;
    return taken;
  }
}
