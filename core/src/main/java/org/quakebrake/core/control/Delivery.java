package org.quakebrake.core.control;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An order and how far it has got.
 *
 * @param sent missing while a release waits to be stored, and for good if a stop overtook it
 */
public record Delivery(Order order, @Nullable Instant sent, @Nullable Instant acknowledged) {
  /** Whether train control has its segment stopped, while this is the segment's newest order. */
  public boolean leavesStopped() {
    return order.kind() == Order.Kind.STOP || sent == null;
  }
}
