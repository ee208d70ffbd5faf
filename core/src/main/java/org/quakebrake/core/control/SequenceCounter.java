package org.quakebrake.core.control;

/**
 * Numbers orders and segments' versions. It counts from the clock, so that it needs no database to
 * rise across a restart, and never falls with the clock.
 */
public final class SequenceCounter {
  /** The numbers stay exact in JSON until the year 2255. */
  private static final long NUMBERS_A_MILLISECOND = 1000;

  private final EngineClock clock;
  private long last;

  public SequenceCounter(EngineClock clock) {
    this.clock = clock;
  }

  public long next() {
    last = Math.max(last + 1, clock.now().toEpochMilli() * NUMBERS_A_MILLISECOND);
    return last;
  }

  public long last() {
    return last;
  }

  public void continueAfter(long used) {
    last = Math.max(last, used);
  }
}
