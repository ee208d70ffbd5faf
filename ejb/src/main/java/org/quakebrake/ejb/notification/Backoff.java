package org.quakebrake.ejb.notification;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a message is tried again, and for how long. */
record Backoff(Duration first, Duration longest, Duration patience) {
  private static final Backoff URGENT =
      new Backoff(Duration.ofSeconds(2), Duration.ofSeconds(15), Duration.ofHours(1));
  private static final Backoff ORDINARY =
      new Backoff(Duration.ofSeconds(5), Duration.ofMinutes(2), Duration.ofHours(24));

  /** Whoever pressed the button wants the answer. */
  private static final Backoff NEVER = new Backoff(Duration.ZERO, Duration.ZERO, Duration.ZERO);

  static Backoff of(NotificationTopic topic) {
    return switch (topic) {
      case CREW_WARNING -> URGENT;
      case TEST -> NEVER;
      default -> ORDINARY;
    };
  }

  boolean isOver(@Nullable Instant pauseEnd, Instant now) {
    return isOver(pauseEnd, now, longest);
  }

  /** An end that lies further ahead than any that is ever set shows that the clock stepped back. */
  static boolean isOver(@Nullable Instant end, Instant now, Duration longest) {
    return end == null || !end.isAfter(now) || end.isAfter(now.plus(longest).plusSeconds(1));
  }

  /** The pause doubles with each failed attempt. Empty once the message is too old. */
  Optional<Instant> next(Instant created, int attempts, Instant now) {
    if (patience.isZero() || now.isAfter(created.plus(patience))) {
      return Optional.empty();
    }
    Duration pause = first.multipliedBy(1L << Math.min(Math.max(attempts - 1, 0), 16));
    return Optional.of(now.plus(pause.compareTo(longest) < 0 ? pause : longest));
  }
}
