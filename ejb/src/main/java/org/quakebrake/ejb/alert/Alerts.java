package org.quakebrake.ejb.alert;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every alert there has been. */
@Stateless
public class Alerts {
  private static final String SELECT = "select a from AlertRow a";

  /** The alerts that have a hold {@code h}, of their own or from an alert merged into them. */
  private static final String HOLDING =
      "a.id in (select coalesce(m.survivor.id, m.id) from HoldRow h join h.alert m where %s)";

  @PersistenceContext private EntityManager entities;

  public void store(Alert alert, long revision) {
    AlertRow stored = row(alert.id());
    Revised.store(
        entities, AlertRow.class, AlertRow::new, alert.id(), revision, row -> row.set(alert));
    // A merge is never undone, so the entry that tells of it counts however late it comes.
    if (alert.mergedInto() != null) {
      merge(stored, row(alert.mergedInto()));
    }
    SourceEstimate estimate = alert.estimate();
    if (estimate != null) {
      Revised.store(
          entities,
          EstimateRow.class,
          EstimateRow::new,
          alert.id() + "@" + estimate.at(),
          revision,
          row -> row.set(stored, estimate));
    }
  }

  /** The row for another to refer to. It is reserved if the alert's own entry is yet to come. */
  public AlertRow row(String id) {
    return Revised.findOrReserve(entities, AlertRow.class, AlertRow::new, id);
  }

  public Optional<Alert> find(String id) {
    return Optional.ofNullable(entities.find(AlertRow.class, id))
        .filter(row -> !row.isReserved())
        .map(AlertRow::alert);
  }

  /** These ids, and those of the alerts that turned out to be parts of them. */
  public List<String> withMerged(Collection<String> ids) {
    List<String> parts =
        entities
            .createQuery("select a.id from AlertRow a where a.survivor.id in :ids", String.class)
            .setParameter("ids", ids)
            .getResultList();
    return Stream.concat(ids.stream(), parts.stream()).toList();
  }

  /** Newest first, without those that turned out to be part of another. */
  public List<Alert> search(AlertFilter filter, int first, int count) {
    return alerts(
        conditions(filter)
            .query(entities, AlertRow.class, SELECT, "order by a.opened desc, a.id")
            .setFirstResult(first)
            .setMaxResults(count));
  }

  public long count(AlertFilter filter) {
    return conditions(filter)
        .query(entities, Long.class, "select count(a) from AlertRow a", "")
        .getSingleResult();
  }

  /** Those that are active, and those with the given ids. Oldest first. */
  public List<Alert> activeOrAmong(Collection<String> ids) {
    return alerts(
        entities
            .createQuery(
                SELECT
                    + " where a.state = :active or (a.id in :ids and a.opened is not null)"
                    + " order by a.opened, a.id",
                AlertRow.class)
            .setParameter("active", Alert.State.ACTIVE)
            .setParameter("ids", ids));
  }

  /** The estimates that the alert went through, oldest first. */
  public List<SourceEstimate> estimates(String alert) {
    return new Conditions()
            .and("e.alert.id = ?", alert)
            .query(
                entities,
                EstimateRow.class,
                "select e from EstimateRow e",
                "order by e.source.estimated")
            .getResultList()
            .stream()
            .map(EstimateRow::estimate)
            .toList();
  }

  private void merge(AlertRow part, AlertRow whole) {
    if (!whole.surviving().getId().equals(part.getId())) {
      part.mergeInto(whole);
      entities
          .createQuery(SELECT + " where a.survivor.id = :id", AlertRow.class)
          .setParameter("id", part.getId())
          .getResultList()
          .forEach(earlier -> earlier.passTo(part.surviving()));
    }
  }

  private static Conditions conditions(AlertFilter filter) {
    return new Conditions()
        .andIf(true, "a.opened is not null and a.mergedInto is null")
        .and("a.opened >= ?", filter.from())
        .and("a.opened < ?", filter.to())
        .and("a.state = ?", filter.state())
        .and(HOLDING.formatted("h.segment in ?"), filter.segments())
        .and("a.reason = ? or " + HOLDING.formatted("h.lift.reason = ?"), filter.reason());
  }

  private static List<Alert> alerts(TypedQuery<AlertRow> query) {
    return query.getResultList().stream().map(AlertRow::alert).toList();
  }
}
