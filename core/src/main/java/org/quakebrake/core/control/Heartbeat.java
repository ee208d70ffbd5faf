package org.quakebrake.core.control;

import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * The whole state, for a client that joined late or missed an order.
 *
 * @param unprotected the segments that no working station protects
 * @param restricted the limits at which trains may run through segments that are in {@code stopped}
 * @param powerOff the feeding sections of the segments where no train may run
 */
public record Heartbeat(
    Instant issued,
    long sequence,
    List<String> stopped,
    List<String> unprotected,
    List<Restricted> restricted,
    List<String> powerOff,
    Status status) {
  /** One range's limit. */
  public record Restricted(String segment, double kmFrom, double kmTo, int limitKmH) {
    public static Restricted of(SpeedRestriction restriction) {
      return new Restricted(
          restriction.segment(), restriction.kmFrom(), restriction.kmTo(), restriction.limitKmH());
    }
  }

  /** An older server's heartbeat has no list but {@code stopped}. */
  public Heartbeat {
    unprotected = Objects.requireNonNullElse(unprotected, List.of());
    restricted = Objects.requireNonNullElse(restricted, List.of());
    powerOff = Objects.requireNonNullElse(powerOff, List.of());
  }

  /** With no restriction. */
  public Heartbeat(
      Instant issued,
      long sequence,
      List<String> stopped,
      List<String> unprotected,
      Status status) {
    this(issued, sequence, stopped, unprotected, List.of(), List.of(), status);
  }
}
