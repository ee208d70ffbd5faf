package org.quakebrake.ejb.review;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.TriggerFilter;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;

/** Marks triggers on behalf of the caller, and exports the marked ones. */
@Stateless
@RolesAllowed(Role.ADMINISTRATOR_NAME)
public class TriggerReview {
  public static final int MAX_EXPORTED = 1000;
  public static final TriggerFilter MARKED = new TriggerFilter(null, null, true);

  @Resource private SessionContext context;
  @Inject private Triggers triggers;
  @Inject private Waveforms waveforms;
  @Inject private ReferenceData reference;
  @Inject private DrillLog drills;
  @Inject private AuditLog audit;

  /** Marks the verdict as wrong, or takes the mark away. It changes no alert and no hold. */
  public void mark(Trigger trigger, boolean wrong) {
    String who = context.getCallerPrincipal().getName();
    Detection detection = trigger.detection();
    if (wrong && drills.at(detection.onset()).isPresent()) {
      throw new BadInputException(detection.station(), Phrase.of("drill.noCalibration"));
    }
    if (triggers.mark(trigger.id(), wrong, who)) {
      audit.record(
          who,
          wrong ? "trigger.mark" : "trigger.unmark",
          detection.station(),
          detection.onset() + ", judged " + detection.verdict().wireName());
    }
  }

  /**
   * The newest marked waveforms, as a zip. Each is read in a transaction of its own, to spare
   * memory.
   */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public byte[] export() {
    CalibrationSet set = new CalibrationSet(reference.stations(), reference.history());
    for (Trigger trigger : triggers.search(MARKED, 0, MAX_EXPORTED)) {
      waveforms
          .of(trigger.id())
          .ifPresent(waveform -> set.addMisjudged(trigger.detection(), waveform));
    }
    return set.zip();
  }
}
