package org.quakebrake.web.testing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.ejb.control.PastOrder;

/** Holds and orders for tests, timed in seconds from noon. */
public final class Made {
  public static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");

  private Made() {}

  public static Instant at(double seconds) {
    return Seconds.after(NOON, seconds);
  }

  public static Hold standing(String segment, double fromS) {
    return hold(segment, fromS, null);
  }

  public static Hold lifted(String segment, double fromS, double toS, ReleaseReason reason) {
    return hold(
        segment,
        fromS,
        new Lift(at(toS), reason, Evidence.of("source.cancelled"), null, null, false));
  }

  /** An order that was sent at once. */
  public static PastOrder order(Order.Kind kind, String segment, double atS, String reason) {
    return new PastOrder(new Delivery(issued(kind, segment, atS, reason), at(atS), null), null);
  }

  public static PastOrder unsentRelease(String segment, double atS, @Nullable Instant replaced) {
    return new PastOrder(
        new Delivery(issued(Order.Kind.RELEASE, segment, atS, "NOISE"), null, null), replaced);
  }

  public static Hold releasedOn(Evidence evidence, String segment, double fromS, double toS) {
    return hold(
        segment, fromS, new Lift(at(toS), ReleaseReason.DISPATCHER, evidence, "sato", null, false));
  }

  private static Order issued(Order.Kind kind, String segment, double atS, String reason) {
    return new Order(
        segment + atS, (long) atS, kind, segment, reason, "alert", at(atS), Status.EXERCISE);
  }

  private static Hold hold(String segment, double fromS, @Nullable Lift lift) {
    return new Hold(
        segment + fromS,
        segment,
        "alert",
        StopReason.P_WAVE_ESTIMATE,
        at(fromS),
        Evidence.of("stop.orphan"),
        null,
        null,
        null,
        false,
        List.of(),
        lift);
  }
}
