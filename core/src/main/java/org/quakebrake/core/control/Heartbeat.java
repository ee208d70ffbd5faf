package org.quakebrake.core.control;

import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * The whole state, for a client that joined late or missed an order.
 *
 * @param unprotected the segments that no working station protects
 */
public record Heartbeat(
    Instant issued, long sequence, List<String> stopped, List<String> unprotected, Status status) {
  /** An older server's heartbeat has no {@code unprotected}. */
  public Heartbeat {
    unprotected = Objects.requireNonNullElse(unprotected, List.of());
  }
}
