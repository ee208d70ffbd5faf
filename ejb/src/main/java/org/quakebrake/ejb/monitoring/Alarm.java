package org.quakebrake.ejb.monitoring;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * Something wrong with the system itself.
 *
 * @param until when it ended; missing while it lasts
 * @param detail in English: the error, the free space, the segments or queues concerned
 */
public record Alarm(Kind kind, Instant since, @Nullable Instant until, String detail) {
  /** What is wrong. */
  public enum Kind implements WireName {
    BROKER(
        "The broker cannot be reached: no frame arrives and no order goes out",
        "The broker is back, and everything has reconnected"),
    NO_DECIDER("No node is deciding", "A node is deciding again"),
    RECOVERING(
        "The stored holds are not recovered yet: stops go out, but no heartbeat and no release",
        "The stored holds are recovered"),
    DATABASE(
        "The database is down: stops still go out, but nothing is released",
        "The database is back"),
    DISK(
        "The disk is full: stops still go out, but may not survive a crash",
        "The disk has room again"),
    UNACKNOWLEDGED(
        "Train control has not acknowledged an order",
        "Train control has acknowledged every order"),
    UNPROTECTED(
        "Part of the railway has no working station: an earthquake there may stop no train",
        "Every segment is protected"),
    CLOCK(
        "The server's clock cannot be trusted: early warning may be lost",
        "The server's clock is steady, and agrees with the stations"),
    BACKLOG(
        "A queue is at its bound: stops still go out, but the record loses detail",
        "Every queue is within its bound");

    private final String raised;
    private final String ended;

    Kind(String raised, String ended) {
      this.raised = raised;
      this.ended = ended;
    }

    public String raised() {
      return raised;
    }

    public String ended() {
      return ended;
    }
  }
}
