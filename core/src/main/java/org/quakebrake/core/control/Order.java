package org.quakebrake.core.control;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * Tells train control that a segment's first hold began or its last one ended.
 *
 * @param reason the name of a {@link StopReason} or a {@link ReleaseReason}
 * @param alert missing where the hold is not an alert's
 * @param feedingSections those whose power a stop cuts; only the order as it is sent names them
 */
public record Order(
    String id,
    long sequence,
    Kind kind,
    String segment,
    String reason,
    @Nullable String alert,
    Instant issued,
    Status status,
    List<String> feedingSections) {

  /** What train control is to do. */
  public enum Kind implements WireName {
    STOP,
    RELEASE
  }

  public Order {
    feedingSections = Objects.requireNonNullElse(feedingSections, List.of());
  }

  /** One that cuts no power. */
  public Order(
      String id,
      long sequence,
      Kind kind,
      String segment,
      String reason,
      @Nullable String alert,
      Instant issued,
      Status status) {
    this(id, sequence, kind, segment, reason, alert, issued, status, List.of());
  }

  public Order cutting(List<String> sections) {
    return new Order(id, sequence, kind, segment, reason, alert, issued, status, sections);
  }

  /** The same order under a higher number. */
  public Order renumbered(long higher) {
    return new Order(id, higher, kind, segment, reason, alert, issued, status, feedingSections);
  }
}
