package org.quakebrake.ejb.monitoring;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** The stored acknowledgements of the causes that last. */
@Stateless
public class AlarmAcknowledgementStore {
  @PersistenceContext private EntityManager entities;

  /** Stores the new ones, deletes those with these ids, and gives all that is left. */
  public List<AlarmAcknowledgement> exchange(
      List<AlarmAcknowledgement> added, List<String> lapsed) {
    added.forEach(one -> entities.merge(new AlarmAcknowledgementRow(one)));
    if (!lapsed.isEmpty()) {
      entities
          .createQuery("delete from AlarmAcknowledgementRow a where a.id in :ids")
          .setParameter("ids", lapsed)
          .executeUpdate();
    }
    return entities
        .createQuery("select a from AlarmAcknowledgementRow a", AlarmAcknowledgementRow.class)
        .getResultList()
        .stream()
        .map(AlarmAcknowledgementRow::acknowledgement)
        .toList();
  }
}
