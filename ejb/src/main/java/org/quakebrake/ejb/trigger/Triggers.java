package org.quakebrake.ejb.trigger;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every trigger there has been. */
@Stateless
public class Triggers {
  private static final String SELECT = "select t from TriggerRow t";

  @PersistenceContext private EntityManager entities;
  @Inject private Alerts alerts;

  public void store(Detection detection, @Nullable String alert, long revision) {
    Revised.store(
        entities,
        TriggerRow.class,
        TriggerRow::new,
        Trigger.idOf(detection.station(), detection.onset()),
        revision,
        row -> row.set(detection, alert == null ? null : alerts.row(alert)));
  }

  public Optional<Trigger> find(String id) {
    return Optional.ofNullable(entities.find(TriggerRow.class, id)).map(TriggerRow::trigger);
  }

  /** Newest first. */
  public List<Trigger> search(TriggerFilter filter, int first, int count) {
    return triggers(
        conditions(filter)
            .query(entities, TriggerRow.class, SELECT, "order by t.seen.onset desc, t.id")
            .setFirstResult(first)
            .setMaxResults(count));
  }

  public long count(TriggerFilter filter) {
    return conditions(filter)
        .query(entities, Long.class, "select count(t) from TriggerRow t", "")
        .getSingleResult();
  }

  /**
   * The triggers of the alert and of those merged into it, earliest onset first. The first ones may
   * have been stored before there was an alert to name, so its picks are followed too.
   */
  public List<Trigger> ofAlert(String alert) {
    return triggers(
        entities
            .createQuery(
                """
                select t from TriggerRow t where t.id in (
                  select named.id from TriggerRow named where named.alert.id in :alerts
                  union
                  select picked.id from AlertRow a join a.picks p
                    join TriggerRow picked on picked.seen.onset = p.onset and picked.seen.station = p.station
                  where a.id in :alerts)
                order by t.seen.onset, t.id""",
                TriggerRow.class)
            .setParameter("alerts", alerts.withMerged(List.of(alert))));
  }

  /**
   * Marks the verdict as wrong, or takes the mark away; false if there is no such trigger. The
   * journal never writes that column, so the version stays as it is.
   */
  public boolean mark(String id, boolean wrong, String who) {
    return entities
            .createQuery("update TriggerRow t set t.markedBy = :who where t.id = :id")
            .setParameter("who", wrong ? who : null)
            .setParameter("id", id)
            .executeUpdate()
        > 0;
  }

  private static Conditions conditions(TriggerFilter filter) {
    return new Conditions()
        .and("t.seen.station = ?", filter.station())
        .and("t.seen.verdict = ?", filter.verdict())
        .andIf(filter.markedOnly(), "t.markedBy is not null");
  }

  private static List<Trigger> triggers(TypedQuery<TriggerRow> query) {
    return query.getResultList().stream().map(TriggerRow::trigger).toList();
  }
}
