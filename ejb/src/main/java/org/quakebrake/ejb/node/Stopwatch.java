package org.quakebrake.ejb.node;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long ago something last happened, on the monotonic clock. Any thread may use it. */
@Dependent
public class Stopwatch {
  private final MonotonicClock clock;
  private volatile @Nullable Long startedNanos;

  @Inject
  public Stopwatch(MonotonicClock clock) {
    this.clock = clock;
  }

  public void restart() {
    startedNanos = clock.nanos();
  }

  public void clear() {
    startedNanos = null;
  }

  /** Whether it was started, less than {@code span} ago. */
  public boolean within(Duration span) {
    Long started = startedNanos;
    return started != null && clock.since(started).compareTo(span) < 0;
  }

  /** Whether it was started, {@code span} or longer ago. */
  public boolean past(Duration span) {
    Long started = startedNanos;
    return started != null && clock.since(started).compareTo(span) >= 0;
  }
}
