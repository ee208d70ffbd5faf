package org.quakebrake.ejb.drill;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.ejb.audit.AuditLog;

/** Every drill there has been. */
@Stateless
public class DrillLog {
  private static final String SELECT = "select d from DrillRow d";

  /**
   * A drill's last frames, and its stations' silence, can open an alert this long after its end.
   */
  private static final Duration AFTERMATH = Duration.ofSeconds(3);

  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;

  public void add(Drill drill) {
    entities.persist(new DrillRow(drill));
    entities.flush();
    audit.record(
        drill.instructor(),
        "drill.start",
        drill.id(),
        drill.alert() == null ? drill.scenario() : drill.alert());
  }

  /** Ends a drill, unless it has ended. With no name, the system itself did. */
  public void end(String id, Instant at, @Nullable String by) {
    DrillRow row = entities.find(DrillRow.class, id);
    if (row != null && row.drill().ended() == null) {
      row.end(at, by);
      audit.record(Objects.requireNonNullElse(by, "system"), "drill.end", id, "");
    }
  }

  public Optional<Drill> find(String id) {
    return Optional.ofNullable(entities.find(DrillRow.class, id)).map(DrillRow::drill);
  }

  /** The one that has not been ended. */
  public Optional<Drill> running() {
    return drills(entities.createQuery(SELECT + " where d.running = true", DrillRow.class)).stream()
        .findFirst();
  }

  /** Newest first. */
  public List<Drill> list(int first, int count) {
    return drills(
        entities
            .createQuery(
                SELECT + " order by d.started desc, d.ended desc nulls first", DrillRow.class)
            .setFirstResult(first)
            .setMaxResults(count));
  }

  public long count() {
    return entities.createQuery("select count(d) from DrillRow d", Long.class).getSingleResult();
  }

  /** The drill whose frames the stations sent at a time. What they saw then was made up. */
  public Optional<Drill> at(Instant time) {
    return drills(
            entities
                .createQuery(
                    SELECT
                        + " where d.started <= :time and (d.ended is null or d.ended >= :since)"
                        + " order by d.started desc",
                    DrillRow.class)
                .setParameter("time", time)
                .setParameter("since", time.minus(AFTERMATH))
                .setMaxResults(1))
        .stream()
        .findFirst();
  }

  private static List<Drill> drills(TypedQuery<DrillRow> query) {
    return query.getResultList().stream().map(DrillRow::drill).toList();
  }
}
