package org.quakebrake.formats.input;

import java.util.List;
import java.util.function.Consumer;

/**
 * What a file gave.
 *
 * @param notes what was left out or assumed, one sentence each
 */
public record Imported<T>(T value, List<String> notes) {
  /** The value, once {@code reader} has been given each note. */
  public T noting(Consumer<String> reader) {
    notes.forEach(reader);
    return value;
  }
}
