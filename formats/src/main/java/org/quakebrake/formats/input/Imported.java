package org.quakebrake.formats.input;

import java.util.List;
import java.util.function.Consumer;
import org.quakebrake.core.input.Phrase;

/**
 * What a file gave.
 *
 * @param notes what was left out or assumed, one sentence each
 */
public record Imported<T>(T value, List<Phrase> notes) {
  /** The value, once {@code reader} has been given each note in English. */
  public T noting(Consumer<String> reader) {
    notes.forEach(note -> reader.accept(note.toString()));
    return value;
  }
}
