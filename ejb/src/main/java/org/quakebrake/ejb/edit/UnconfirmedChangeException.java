package org.quakebrake.ejb.edit;

import jakarta.ejb.ApplicationException;
import org.quakebrake.core.change.ProtectionChange;

/** The editor has not accepted what a change does to protection. Nothing was stored. */
@ApplicationException(rollback = true)
public final class UnconfirmedChangeException extends RuntimeException {
  public UnconfirmedChangeException(ProtectionChange change) {
    super("not confirmed: " + change.weakenings());
  }
}
