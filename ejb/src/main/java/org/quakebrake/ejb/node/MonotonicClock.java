package org.quakebrake.ejb.node;

import java.time.Duration;

/** The source of every duration. It only runs forwards, whatever is done to the time of day. */
@FunctionalInterface
public interface MonotonicClock {
  /** Only the difference between two readings on one node has a meaning. */
  long nanos();

  default Duration since(long earlierNanos) {
    return Duration.ofNanos(nanos() - earlierNanos);
  }
}
