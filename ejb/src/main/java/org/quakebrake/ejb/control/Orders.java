package org.quakebrake.ejb.control;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Order;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every order there has been, with its acknowledgement. */
@Stateless
public class Orders {
  private static final String SELECT = "select o from OrderRow o";

  private static final String WITH_NEXT =
      """
      select o, (select n.issued from OrderRow n where n.segment = o.segment and n.sequence > o.sequence
                 order by n.segment, n.sequence limit 1)
      """;

  /** From the end of each hold, its segment's releases up to the first that was sent. */
  private static final String ENDING_HOLDS =
      """
      from HoldRow h join OrderRow o on o.segment = h.segment
      where h.alert.id in :alerts and o.kind = :release and o.issued >= h.lift.lifted
        and not exists (
          select 1 from OrderRow e
          where e.segment = h.segment and e.kind = :release and e.sent is not null
            and e.issued >= h.lift.lifted and e.sequence < o.sequence)""";

  @PersistenceContext private EntityManager entities;
  @Inject private Alerts alerts;

  public void store(Delivery delivery, long revision) {
    Order order = delivery.order();
    Revised.store(
        entities,
        OrderRow.class,
        OrderRow::new,
        order.id(),
        revision,
        row -> row.set(delivery, order.alert() == null ? null : alerts.row(order.alert())));
  }

  /** Newest first; a null leaves its condition out. */
  public List<Delivery> search(
      @Nullable String segment, @Nullable String alert, int first, int count) {
    return deliveries(
        new Conditions()
            .and("o.segment = ?", segment)
            .and("o.alert.id = ?", alert)
            .query(entities, OrderRow.class, SELECT, "order by o.sequence desc")
            .setFirstResult(first)
            .setMaxResults(count));
  }

  /**
   * The orders that name the alert or one that was merged into it, and the releases that let its
   * segments run again, whoever's hold was the last. Oldest first.
   */
  public List<PastOrder> ofAlert(String alert) {
    List<String> ids = alerts.withMerged(List.of(alert));
    List<Tuple> own =
        entities
            .createQuery(WITH_NEXT + "from OrderRow o where o.alert.id in :alerts", Tuple.class)
            .setParameter("alerts", ids)
            .getResultList();
    List<Tuple> ending =
        entities
            .createQuery(WITH_NEXT + ENDING_HOLDS, Tuple.class)
            .setParameter("alerts", ids)
            .setParameter("release", Order.Kind.RELEASE)
            .getResultList();
    return past(Stream.concat(own.stream(), ending.stream()));
  }

  /** The releases that were issued at {@code from} or later, sent or not. Oldest first. */
  public List<PastOrder> releasesSince(Instant from) {
    return past(
        new Conditions()
                .and("o.kind = ?", Order.Kind.RELEASE)
                .and("o.issued >= ?", from)
                .query(entities, Tuple.class, WITH_NEXT + "from OrderRow o", "")
                .getResultList()
                .stream());
  }

  public List<Delivery> newestOfEachSegment() {
    return deliveries(
        entities.createQuery(
            SELECT
                + " where (o.segment, o.sequence) in (select n.segment, max(n.sequence) from OrderRow n group by n.segment) order by o.sequence",
            OrderRow.class));
  }

  private static List<Delivery> deliveries(TypedQuery<OrderRow> query) {
    return query.getResultList().stream().map(OrderRow::delivery).toList();
  }

  private static List<PastOrder> past(Stream<Tuple> rows) {
    return rows.map(
            row -> new PastOrder(row.get(0, OrderRow.class).delivery(), row.get(1, Instant.class)))
        .distinct()
        .sorted(Comparator.comparingLong(past -> past.order().sequence()))
        .toList();
  }
}
