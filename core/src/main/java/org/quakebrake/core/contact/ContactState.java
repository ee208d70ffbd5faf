package org.quakebrake.core.contact;

/**
 * A station's own contact.
 *
 * @param reason why it is open, or why it last closed
 * @param needsReset whether nothing but a reset can close it
 */
public record ContactState(Kind kind, String reason, boolean needsReset) {
  /** It is open in all but {@code CLOSED}. */
  public enum Kind {
    /** It has not yet had a whole sensor's sound data to close on. */
    WAITING,
    CLOSED,
    FAULT,
    EARTHQUAKE
  }

  public boolean closed() {
    return kind == Kind.CLOSED;
  }
}
