package org.quakebrake.ejb.monitoring;

import io.micrometer.core.instrument.Gauge;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.Meters;

/** The metrics that describe the situation and the alarms. */
@ApplicationScoped
public class Gauges {
  @Inject private Meters meters;
  @Inject private Situations situations;
  @Inject private Alarms alarms;
  @Inject private Blindness blindness;

  public void register() {
    segments("quakebrake.segments.stopped", "Segments that stand", Situation.SegmentState::stopped);
    segments(
        "quakebrake.orders.unacknowledged",
        "Segments whose newest order is sent but not acknowledged",
        Gauges::unacknowledged);
    segments(
        "quakebrake.orders.overdue",
        "Segments whose newest order has gone unacknowledged for too long",
        Situation.SegmentState::overdue);
    Gauge.builder("quakebrake.segments.unprotected", () -> blindness.unprotected().size())
        .description("Segments that no working station protects")
        .register(meters.registry());
    Gauge.builder("quakebrake.alerts.active", () -> situations.current().alerts().size())
        .description("Alerts that are active")
        .register(meters.registry());
    for (Alarm.Kind kind : Alarm.Kind.values()) {
      Gauge.builder(
              "quakebrake.alarm",
              () -> alarms.current().stream().filter(alarm -> alarm.kind() == kind).count())
          .tag("kind", kind.wireName())
          .description("1 while the alarm lasts")
          .register(meters.registry());
    }
  }

  private void segments(
      String name, String description, Predicate<Situation.SegmentState> counted) {
    Gauge.builder(name, () -> situations.current().segments().stream().filter(counted).count())
        .description(description)
        .register(meters.registry());
  }

  private static boolean unacknowledged(Situation.SegmentState state) {
    Delivery order = state.order();
    return order != null && order.sent() != null && order.acknowledged() == null;
  }
}
