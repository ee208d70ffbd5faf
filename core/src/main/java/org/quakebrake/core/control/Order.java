package org.quakebrake.core.control;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * Tells train control that a segment's first hold began or its last one ended.
 *
 * @param reason the name of a {@link StopReason} or a {@link ReleaseReason}
 * @param alert missing where the hold is not an alert's
 */
public record Order(
    String id,
    long sequence,
    Kind kind,
    String segment,
    String reason,
    @Nullable String alert,
    Instant issued,
    Status status) {

  /** What train control is to do. */
  public enum Kind implements WireName {
    STOP,
    RELEASE
  }

  /** The same order under a higher number. */
  public Order renumbered(long higher) {
    return new Order(id, higher, kind, segment, reason, alert, issued, status);
  }
}
