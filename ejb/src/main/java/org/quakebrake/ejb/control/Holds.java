package org.quakebrake.ejb.control;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every hold there has been. */
@Stateless
public class Holds {
  @PersistenceContext private EntityManager entities;

  public void store(Hold hold, long revision) {
    Revised.store(entities, HoldRow.class, HoldRow::new, hold.id(), revision, row -> row.set(hold));
  }

  public List<Hold> ofAlert(String alert) {
    return find(new Conditions().and("h.alert = ?", alert));
  }

  /** The holds of each of the alerts that has any. */
  public Map<String, List<Hold>> byAlert(List<Alert> alerts) {
    if (alerts.isEmpty()) {
      return Map.of();
    }
    return find(new Conditions().and("h.alert in ?", alerts.stream().map(Alert::id).toList()))
        .stream()
        .collect(Collectors.groupingBy(hold -> Objects.requireNonNull(hold.alert())));
  }

  /** Those that stood at some time between {@code from} and {@code to}, oldest first. */
  public List<Hold> during(Instant from, Instant to) {
    return find(
        new Conditions().and("h.began < ?", to).and("h.lifted is null or h.lifted >= ?", from));
  }

  /** Those that stand, or were lifted with an inspection still owed. */
  public List<Hold> unfinished() {
    return find(new Conditions().andIf(true, "h.lifted is null or h.inspectionOwed = true"));
  }

  /** Those that were lifted last, newest first. */
  public List<Hold> lastLifted(int count) {
    return entities
        .createQuery(
            "select h from HoldRow h where h.lifted is not null order by h.lifted desc, h.id",
            HoldRow.class)
        .setMaxResults(count)
        .getResultList()
        .stream()
        .map(HoldRow::hold)
        .toList();
  }

  private List<Hold> find(Conditions conditions) {
    return conditions
        .query(
            entities, HoldRow.class, "select h from HoldRow h", "order by h.began, h.segment, h.id")
        .getResultList()
        .stream()
        .map(HoldRow::hold)
        .toList();
  }
}
