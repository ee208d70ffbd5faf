package org.quakebrake.ejb.control;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;

/**
 * An order as the record shows it.
 *
 * @param replaced when its segment's next order was issued, after which no answer to it counts
 */
public record PastOrder(Delivery delivery, @Nullable Instant replaced) {
  /** What became of an order. Only {@link #UNANSWERED} is a failure. */
  public enum Fate {
    ACKNOWLEDGED,
    /** A release that is sent as soon as it is stored. */
    PENDING,
    /** A release that was never sent, since its segment was stopped again first. */
    OVERTAKEN,
    /** It was sent, and its answer is not due yet. */
    SENT,
    /** It was sent, and the next order followed before its answer was due. */
    REPLACED,
    UNANSWERED
  }

  public Order order() {
    return delivery.order();
  }

  /** Its fate at {@code now}, where an answer is due within {@code overdueS}. */
  public Fate fate(Instant now, double overdueS) {
    Instant sent = delivery.sent();
    if (delivery.acknowledged() != null) {
      return Fate.ACKNOWLEDGED;
    }
    if (sent == null) {
      return replaced == null ? Fate.PENDING : Fate.OVERTAKEN;
    }
    if (Seconds.between(sent, replaced == null ? now : replaced) >= overdueS) {
      return Fate.UNANSWERED;
    }
    return replaced == null ? Fate.SENT : Fate.REPLACED;
  }
}
