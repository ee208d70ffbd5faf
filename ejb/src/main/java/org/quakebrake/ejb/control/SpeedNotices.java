package org.quakebrake.ejb.control;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.ejb.storage.Conditions;
import org.quakebrake.ejb.storage.Revised;

/** Every change of a speed restriction there has been. */
@Stateless
public class SpeedNotices {
  @PersistenceContext private EntityManager entities;

  public void store(SpeedNotice notice, long revision) {
    Revised.store(
        entities,
        SpeedNoticeRow.class,
        SpeedNoticeRow::new,
        notice.id(),
        revision,
        row -> row.set(notice));
  }

  /** Oldest first. */
  public List<SpeedNotice> during(Instant from, Instant to) {
    return find(new Conditions().and("n.decided >= ?", from).and("n.decided < ?", to));
  }

  public List<SpeedNotice> newestOfEachSegment() {
    return find(
        new Conditions()
            .andIf(
                true,
                "(n.segment, n.sequence) in (select m.segment, max(m.sequence) from SpeedNoticeRow m group by m.segment)"));
  }

  private List<SpeedNotice> find(Conditions conditions) {
    return conditions
        .query(
            entities, SpeedNoticeRow.class, "select n from SpeedNoticeRow n", "order by n.sequence")
        .getResultList()
        .stream()
        .map(SpeedNoticeRow::notice)
        .toList();
  }
}
