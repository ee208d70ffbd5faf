package org.quakebrake.ejb.monitoring;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Stopwatch;

/** Holds this node's time of day against its monotonic clock, and against the stations' clocks. */
final class ClockCheck {
  private static final double STEP_S = 2;
  private static final Duration STEP_REMEMBERED = Duration.ofMinutes(10);

  /** A backlog that clears sooner is no fault of a clock. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final MonotonicClock monotonic;
  private final Stopwatch stepped;
  private final Stopwatch disagreeing;
  private @Nullable Double lastOffsetS;
  private double stepS;
  private double aheadS;

  ClockCheck(MonotonicClock monotonic) {
    this.monotonic = monotonic;
    stepped = new Stopwatch(monotonic);
    disagreeing = new Stopwatch(monotonic);
  }

  /** {@code beforeNanos} was read just before {@code now}, so that a pause is not a step. */
  synchronized void compareWithMonotonic(long beforeNanos, Instant now) {
    if (monotonic.since(beforeNanos).toSeconds() > 0) {
      return;
    }
    double offsetS = now.toEpochMilli() / 1e3 - beforeNanos / 1e9;
    if (lastOffsetS != null && Math.abs(offsetS - lastOffsetS) > STEP_S) {
      stepS = offsetS - lastOffsetS;
      stepped.restart();
    }
    lastOffsetS = offsetS;
  }

  /** They disagree when most of those that are heard are off the same way, beyond the limit. */
  synchronized void compareWithStations(List<StationHealth> stations, double limitS) {
    List<Double> delaysS =
        stations.stream()
            .filter(health -> health.working() || health.state() == StationHealth.State.FAULTY)
            .flatMap(health -> Stream.ofNullable(health.delayS()))
            .sorted()
            .toList();
    double lower = delaysS.isEmpty() ? 0 : delaysS.get((delaysS.size() - 1) / 2);
    double upper = delaysS.isEmpty() ? 0 : delaysS.get(delaysS.size() / 2);
    if (lower <= limitS && upper >= -limitS) {
      aheadS = 0;
      disagreeing.clear();
      return;
    }
    if (aheadS == 0) {
      disagreeing.restart();
    }
    aheadS = lower > limitS ? lower : upper;
  }

  /** What is wrong, given also the last step of the deciding node's clock, or 0. */
  synchronized Optional<String> trouble(double leaderStepS) {
    if (disagreeing.past(PATIENCE)) {
      return Optional.of(
          say("the clock is %.0f s %s most stations' data", aheadS, "ahead of", "behind"));
    }
    double step = stepped.within(STEP_REMEMBERED) ? stepS : leaderStepS;
    return step == 0
        ? Optional.empty()
        : Optional.of(say("the clock stepped %.0f s %s", step, "forward", "back"));
  }

  private static String say(String pattern, double seconds, String above, String below) {
    return String.format(Locale.ROOT, pattern, Math.abs(seconds), seconds > 0 ? above : below);
  }
}
