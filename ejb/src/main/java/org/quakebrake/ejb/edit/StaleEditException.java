package org.quakebrake.ejb.edit;

import jakarta.ejb.ApplicationException;
import org.quakebrake.core.input.Phrase;

/** Someone else changed the item after its editor read it. Nothing was stored. */
@ApplicationException(rollback = true)
public final class StaleEditException extends RuntimeException {
  private final transient Phrase phrase;

  public StaleEditException(Phrase whatChanged) {
    super(whatChanged.toString());
    this.phrase = whatChanged;
  }

  public Phrase phrase() {
    return phrase;
  }
}
