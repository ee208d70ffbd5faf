package org.quakebrake.core.timetable;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A time in which a segment is stopped.
 *
 * @param until missing while it stands
 */
public record Standstill(String segment, Instant from, @Nullable Instant until) {
  /** Whether it stood in the moment that ended at {@code time}. */
  boolean stoodUpTo(Instant time) {
    return from.isBefore(time) && (until == null || !until.isBefore(time));
  }
}
