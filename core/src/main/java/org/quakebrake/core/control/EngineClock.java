package org.quakebrake.core.control;

import java.time.Instant;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The two times of the input that the engine is handling: the wall clock's, which dates things and
 * may step, and a monotonic one, which measures every duration.
 */
public final class EngineClock {
  /** The clocks are read one after the other, so they never agree exactly. */
  private static final double LEAST_STEP_S = 2;

  private final @Nullable LongSupplier monotonicNanos;
  private Instant now = Instant.EPOCH;
  private long steadyMs;
  private boolean running;

  /** With no monotonic clock, the wall clock is trusted not to step, as in a record. */
  public EngineClock(@Nullable LongSupplier monotonicNanos) {
    this.monotonicNanos = monotonicNanos;
  }

  /** Moves on to the next input, and gives the seconds by which the wall clock stepped, or 0. */
  public double advanceTo(Instant wall) {
    long nextMs =
        monotonicNanos == null
            ? wall.toEpochMilli()
            : Math.floorDiv(monotonicNanos.getAsLong(), 1_000_000);
    double stepS =
        running ? (wall.toEpochMilli() - now.toEpochMilli() - (nextMs - steadyMs)) / 1000.0 : 0;
    now = wall;
    steadyMs = nextMs;
    running = true;
    return Math.abs(stepS) > LEAST_STEP_S ? stepS : 0;
  }

  public Instant now() {
    return now;
  }

  public long steadyMs() {
    return steadyMs;
  }

  public double secondsSince(long earlierSteadyMs) {
    return (steadyMs - earlierSteadyMs) / 1000.0;
  }
}
