package org.quakebrake.ejb.journal;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.control.SpeedNotices;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.inspection.InspectionTasks;
import org.quakebrake.ejb.shaking.ShakingMaps;
import org.quakebrake.ejb.trigger.Triggers;

/** Puts journal entries in their tables, and reads back what a new engine needs. */
@Stateless
public class JournalStore {
  /**
   * What the database holds of unfinished business.
   *
   * @param revision the highest that is stored
   */
  public record Recovery(Recovered recovered, long revision) {}

  @PersistenceContext private EntityManager entities;
  @Resource private SessionContext context;
  @Inject private Alerts alerts;
  @Inject private Holds holds;
  @Inject private Orders orders;
  @Inject private InspectionTasks tasks;
  @Inject private SpeedNotices speeds;
  @Inject private Triggers triggers;
  @Inject private Hypocentres hypocentres;
  @Inject private ShakingMaps maps;
  @Inject private DrillLog drills;
  @Inject private AuditLog audit;

  /** Stores all or none; storing a line again changes nothing. */
  public void store(List<JournalLine> lines) {
    lines.forEach(line -> store(line.entry(), line.revision()));
    entities.flush();
  }

  /** Goes through the motions of storing, and stores nothing. */
  public void rehearse(List<JournalLine> lines) {
    store(lines.stream().filter(line -> !(line.entry() instanceof Entry.OfHypocentre)).toList());
    context.setRollbackOnly();
  }

  public Recovery recover() {
    long revision =
        Stream.of("AlertRow", "HoldRow", "OrderRow", "InspectionTaskRow", "SpeedNoticeRow")
            .mapToLong(
                entity ->
                    entities
                        .createQuery(
                            "select coalesce(max(r.revision), 0) from " + entity + " r", Long.class)
                        .getSingleResult())
            .max()
            .orElseThrow();
    List<Hold> unfinished = holds.unfinished();
    List<String> named = unfinished.stream().map(Hold::alert).filter(Objects::nonNull).toList();
    return new Recovery(
        new Recovered(
            alerts.activeOrAmong(Set.copyOf(named)),
            unfinished,
            orders.newestOfEachSegment(),
            tasks.unclosed(),
            speeds.newestOfEachSegment(),
            false),
        revision);
  }

  private void store(Entry entry, long revision) {
    if (entry instanceof Entry.OfAlert of) {
      alerts.store(of.alert(), revision);
    } else if (entry instanceof Entry.OfHold of) {
      holds.store(of.hold(), revision);
    } else if (entry instanceof Entry.OfOrder of) {
      orders.store(of.delivery(), revision);
    } else if (entry instanceof Entry.OfTrigger of) {
      triggers.store(of.detection(), of.alert(), revision);
    } else if (entry instanceof Entry.OfShaking of) {
      maps.store(of.map(), revision, !isDrilled(of.map().alert(), of.map().at()));
    } else if (entry instanceof Entry.OfHypocentre of) {
      if (!isDrilled(of.alert(), of.hypocentre().time())) {
        hypocentres.addOwn(of.alert(), of.hypocentre());
      }
    } else if (entry instanceof Entry.OfAction of) {
      record(of.action().id(), ActionAudit.of(of));
    } else if (entry instanceof Entry.OfTask of) {
      tasks.store(of.task(), revision);
    } else if (entry instanceof Entry.OfTaskAction of) {
      tasks.store(of);
      record(of.action().id(), ActionAudit.of(of));
    } else if (entry instanceof Entry.OfSpeed of) {
      speeds.store(of.notice(), revision);
    }
  }

  private void record(String id, AuditEntry entry) {
    audit.record(id, entry.at(), entry.who(), entry.action(), entry.subject(), entry.detail());
  }

  /** Whether a drill's frames may have gone into an alert, so that nothing is learnt from it. */
  private boolean isDrilled(String alert, Instant about) {
    return Stream.concat(Stream.of(about), alerts.find(alert).map(Alert::opened).stream())
        .anyMatch(time -> drills.at(time).isPresent());
  }
}
