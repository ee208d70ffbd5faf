package org.quakebrake.ejb.control;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every hold there has been. */
@Stateless
public class Holds {
  private static final String SELECT = "select h from HoldRow h left join fetch h.alert";

  @PersistenceContext private EntityManager entities;
  @Inject private Alerts alerts;

  public void store(Hold hold, long revision) {
    Revised.store(
        entities,
        HoldRow.class,
        HoldRow::new,
        hold.id(),
        revision,
        row -> row.set(hold, hold.alert() == null ? null : alerts.row(hold.alert())));
  }

  /** Oldest first, with those of the alerts that were merged into it. */
  public List<Hold> ofAlert(String alert) {
    return ofAlerts(List.of(alert));
  }

  /** The holds of each of the alerts that has any. */
  public Map<String, List<Hold>> byAlert(List<Alert> found) {
    return ofAlerts(found.stream().map(Alert::id).toList()).stream()
        .collect(Collectors.groupingBy(hold -> Objects.requireNonNull(hold.alert())));
  }

  /** Those that stood at some time between {@code from} and {@code to}, oldest first. */
  public List<Hold> during(Instant from, Instant to) {
    return find(
        new Conditions()
            .and("h.began < ?", to)
            .and("h.lift.lifted is null or h.lift.lifted >= ?", from));
  }

  /** Those that stand, or were lifted with an inspection still owed. */
  public List<Hold> unfinished() {
    return find(new Conditions().and("h.lift.lifted is null or h.lift.owed = ?", true));
  }

  /** Those that were lifted last, newest first. */
  public List<Hold> lastLifted(int count) {
    return holds(
        entities
            .createQuery(
                SELECT + " where h.lift.lifted is not null order by h.lift.lifted desc, h.id",
                HoldRow.class)
            .setMaxResults(count));
  }

  private List<Hold> ofAlerts(List<String> ids) {
    return find(new Conditions().and("h.alert.id in ?", alerts.withMerged(ids)));
  }

  private List<Hold> find(Conditions conditions) {
    return holds(
        conditions.query(entities, HoldRow.class, SELECT, "order by h.began, h.segment, h.id"));
  }

  private static List<Hold> holds(TypedQuery<HoldRow> query) {
    return query.getResultList().stream().map(HoldRow::hold).toList();
  }
}
