package org.quakebrake.ejb.journal;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.history.Hypocentres;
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
  @Inject private Triggers triggers;
  @Inject private Hypocentres hypocentres;
  @Inject private ShakingMaps maps;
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
        Stream.of("AlertRow", "HoldRow", "OrderRow")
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
      maps.store(of.map(), revision);
    } else if (entry instanceof Entry.OfHypocentre of) {
      hypocentres.addOwn(of.alert(), of.hypocentre());
    } else if (entry instanceof Entry.OfAction of) {
      Action action = of.action();
      audit.record(
          action.id(),
          of.at(),
          action.by(),
          "segment." + action.kind().wireName(),
          action.segment(),
          detail(action, of.outcome()));
    }
  }

  private static String detail(Action action, Action.Outcome outcome) {
    String refusal = outcome == Action.Outcome.DONE ? "" : "Refused (" + outcome.wireName() + "): ";
    String inspection =
        action.inspection() == null || action.inspection().isEmpty()
            ? ""
            : " | Inspection: " + action.inspection();
    return refusal + action.note() + inspection + overruled(action, outcome);
  }

  private static String overruled(Action action, Action.Outcome outcome) {
    if (action.kind() != Action.Kind.OVERRULE || action.overruled().isEmpty()) {
      return "";
    }
    String heading = outcome == Action.Outcome.DONE ? " | Overruled: " : " | Asked to overrule: ";
    return action.overruled().stream()
        .map(JournalStore::objection)
        .collect(Collectors.joining("; ", heading, ""));
  }

  private static String objection(Objection.Kind kind) {
    return switch (kind) {
      case SHAKING_EXPECTED -> "a wave is still on its way";
      case STRONG_UNMEASURED -> "the limit was predicted, and nothing measured less";
      default -> kind.wireName();
    };
  }
}
