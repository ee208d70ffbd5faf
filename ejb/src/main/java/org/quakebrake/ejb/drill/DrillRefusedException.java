package org.quakebrake.ejb.drill;

import jakarta.ejb.ApplicationException;
import org.quakebrake.core.input.Phrase;

/** The server is in no state to do what an instructor asks. */
@ApplicationException
public final class DrillRefusedException extends RuntimeException {
  private final transient Phrase phrase;

  DrillRefusedException(Phrase phrase) {
    super(phrase.toString());
    this.phrase = phrase;
  }

  public Phrase phrase() {
    return phrase;
  }
}
