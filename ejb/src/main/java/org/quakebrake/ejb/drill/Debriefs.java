package org.quakebrake.ejb.drill;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.control.Holds;

/** Reads a drill's debrief from the holds and the audit log. */
@Stateless
@RolesAllowed(Role.ADMINISTRATOR_NAME)
public class Debriefs {
  private static final int MOST_ACTIONS = 10_000;

  @Inject private Holds holds;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Of a drill that is on, as it stands now. */
  public Debrief of(Drill drill) {
    Instant end = Objects.requireNonNullElse(drill.ended(), clock.instant());
    AuditSearch during = new AuditSearch(List.of(""), List.of(), "", drill.started(), end);
    int skipped = (int) Math.max(0, audit.count(during) - MOST_ACTIONS);
    return Debrief.of(
        drill,
        holds.during(drill.started(), end),
        audit.find(during, skipped, MOST_ACTIONS).stream()
            .filter(entry -> !entry.action().startsWith("drill."))
            .sorted(Comparator.comparing(AuditEntry::at))
            .map(
                entry ->
                    new Debrief.Deed(
                        Debrief.seconds(drill, entry.at()),
                        entry.who(),
                        entry.action(),
                        entry.subject(),
                        entry.detail(),
                        entry.detail().startsWith("Refused (")))
            .toList());
  }
}
