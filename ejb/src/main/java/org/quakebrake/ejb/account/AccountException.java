package org.quakebrake.ejb.account;

import jakarta.ejb.ApplicationException;
import org.quakebrake.core.input.WireName;

/** A change to an account that is not allowed. Nothing was stored. */
@ApplicationException(rollback = true)
public final class AccountException extends RuntimeException {
  /** Why the change was refused. */
  public enum Reason implements WireName {
    BAD_NAME,
    NAME_TAKEN,
    WEAK_PASSWORD,
    UNKNOWN_USER,
    LAST_ADMINISTRATOR,
    FROM_DIRECTORY
  }

  private final Reason reason;

  AccountException(Reason reason) {
    super(reason.wireName());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
