package org.quakebrake.ejb.comparison;

import org.quakebrake.core.input.Phrase;

/** The server has no room for a trial at the moment. */
public final class TrialRefusedException extends RuntimeException {
  private final transient Phrase phrase;

  TrialRefusedException(Phrase phrase) {
    super(phrase.toString());
    this.phrase = phrase;
  }

  public Phrase phrase() {
    return phrase;
  }
}
