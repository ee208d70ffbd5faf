package org.quakebrake.ejb.notification;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * A message, and how far it has got.
 *
 * @param failure why the last attempt failed, unless a later one succeeded
 */
public record QueuedNotification(
    Notification message,
    State state,
    int attempts,
    @Nullable Instant nextAttempt,
    @Nullable Instant sent,
    @Nullable SendFailure failure) {

  /** Where a message is. */
  public enum State implements WireName {
    WAITING,
    /** The mail server or the webhook has taken it. */
    SENT,
    /** It is tried again only when somebody asks. */
    FAILED
  }
}
