package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.ejb.alert.AlertRow;
import org.quakebrake.ejb.storage.Revised;

/** An order as train control got it, and how far it has got. */
@Entity
@Table(name = "segment_order")
public class OrderRow extends Revised {
  @Column(name = "sequence_number")
  private long sequence;

  @Enumerated(EnumType.STRING)
  private Order.Kind kind;

  @Column(name = "segment_id")
  private String segment;

  private String reason;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "alert_id")
  private @Nullable AlertRow alert;

  private Instant issued;

  @Enumerated(EnumType.STRING)
  private Status status;

  private @Nullable Instant sent;
  private @Nullable Instant acknowledged;

  void set(Delivery delivery, @Nullable AlertRow alert) {
    Order order = delivery.order();
    this.alert = alert;
    sequence = order.sequence();
    kind = order.kind();
    segment = order.segment();
    reason = order.reason();
    issued = order.issued();
    status = order.status();
    sent = delivery.sent();
    acknowledged = delivery.acknowledged();
  }

  Delivery delivery() {
    String alertId = alert == null ? null : alert.getId();
    return new Delivery(
        new Order(getId(), sequence, kind, segment, reason, alertId, issued, status),
        sent,
        acknowledged);
  }
}
