package org.quakebrake.ejb.railway;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.UnconfirmedChangeException;

/** The one gate of every change to the railway or its settings. */
@ApplicationScoped
public class ChangeReview {
  @Inject private ReferenceData reference;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** What a change would do to limits, guards and trains. */
  public ProtectionChange preview(UnaryOperator<RailwayConfiguration> change) {
    RailwayConfiguration before = reference.configuration();
    return ProtectionChange.between(before, change.apply(before), clock.instant());
  }

  /**
   * Asks the editor, in the transaction that is about to store the change, and logs what it
   * weakens.
   *
   * @throws UnconfirmedChangeException if the editor does not accept it
   */
  public ProtectionChange approve(
      Editor editor, String subject, UnaryOperator<RailwayConfiguration> change) {
    ProtectionChange effect = preview(change);
    if (!editor.accepts().test(effect)) {
      throw new UnconfirmedChangeException(effect);
    }
    if (effect.weakens()) {
      audit.record(
          editor.name(),
          "protection.weaken",
          subject,
          effect.weakenings().stream().map(Phrase::toString).collect(Collectors.joining(" ")));
    }
    return effect;
  }
}
