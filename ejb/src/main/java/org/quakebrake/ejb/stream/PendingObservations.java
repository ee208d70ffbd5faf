package org.quakebrake.ejb.stream;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.ObservationBuffer;

/**
 * Observations on their way to the deciding node, in one line, so each station's stay in order.
 * Routine ones wait for company; one that could stop a train takes the whole line with it at once.
 */
final class PendingObservations {
  private final ObservationBuffer line = new ObservationBuffer();
  private volatile boolean urgentAdded;
  private @Nullable Instant urgentSince;

  /** Returns whether the line is at its bound, as it gets with the broker away. */
  synchronized boolean add(Observation observation, double urgentGal) {
    if (isUrgent(observation, urgentGal)) {
      urgentAdded = true;
    }
    return line.add(observation);
  }

  static boolean isUrgent(Observation observation, double urgentGal) {
    return observation instanceof Detection
        || (observation instanceof Shaking shaking
            && (shaking.gal() >= urgentGal || shaking.clipped()));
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
    Input.Observed taken = new Input.Observed(line.drain(), urgentSince);
    urgentAdded = false;
    urgentSince = null;
    return taken;
  }
}
