package org.quakebrake.formats.input;

import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/**
 * A text that is no number or date. Whoever knows its file and place catches it, and names them.
 */
final class UnreadableValue extends RuntimeException {
  private final transient Phrase reason;

  /** The reason completes a sentence that starts with the text. */
  UnreadableValue(Phrase reason) {
    super(reason.key());
    this.reason = reason;
  }

  Phrase about(String text) {
    return Phrase.of("value.because", Text.quote(text), reason);
  }
}
