package org.quakebrake.ejb.journal;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.audit.AuditEntry;

/** Words what dispatchers and crews did, or were refused, for the audit log. */
final class ActionAudit {
  private ActionAudit() {}

  static AuditEntry of(Entry.OfAction entry) {
    Action action = entry.action();
    String inspection =
        action.inspection() == null || action.inspection().isEmpty()
            ? ""
            : " | Inspection: " + action.inspection();
    String verb = action.kind() == Action.Kind.RESUME ? "release" : action.kind().wireName();
    return new AuditEntry(
        entry.at(),
        action.by(),
        "segment." + verb,
        action.segment(),
        refusal(entry.outcome())
            + action.note()
            + inspection
            + overruled(action, entry.outcome())
            + (action.speed() == null ? "" : " | " + speed(action.speed())));
  }

  static AuditEntry of(Entry.OfTaskAction entry) {
    TaskAction action = entry.action();
    InspectionSite site = action.task().site();
    String place =
        range(site.kmFrom(), site.kmTo())
            + (site.structure() == null ? "" : " (" + site.structure() + ")");
    return new AuditEntry(
        entry.at(),
        action.by(),
        "inspection." + action.kind().wireName(),
        site.segment(),
        refusal(entry.outcome())
            + place
            + " | "
            + action.name()
            + (action.note().isEmpty() ? "" : " | " + action.note()));
  }

  private static String refusal(Action.Outcome outcome) {
    return switch (outcome) {
      case DONE -> "";
      case AWAITS_APPROVAL -> "Awaits approval: ";
      default -> "Refused (" + outcome.wireName() + "): ";
    };
  }

  private static String speed(SpeedChange speed) {
    String limit = speed.limitKmH() == null ? "full speed" : speed.limitKmH() + " km/h";
    return switch (speed.mode()) {
      case FULL_SPEED, LIMIT -> "At " + limit;
      case TABLE -> "At the table's limits";
      case RAISE ->
          (speed.restriction() == null ? "All limits" : "Limit " + speed.restriction())
              + " raised to "
              + limit;
      case RESTRICT -> limit + ", " + range(speed.kmFrom(), speed.kmTo());
    };
  }

  private static String range(@Nullable Double from, @Nullable Double to) {
    return (from == null ? "start" : "km " + Decimals.plain(from))
        + " to "
        + (to == null ? "end" : Decimals.plain(to));
  }

  private static String overruled(Action action, Action.Outcome outcome) {
    if (action.kind() != Action.Kind.OVERRULE || action.overruled().isEmpty()) {
      return "";
    }
    String heading = outcome == Action.Outcome.DONE ? " | Overruled: " : " | Asked to overrule: ";
    return action.overruled().stream()
        .map(ActionAudit::objection)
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
