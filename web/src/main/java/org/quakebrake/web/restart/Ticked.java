package org.quakebrake.web.restart;

import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

/**
 * A segment or a task that a dispatcher chose, with what they saw of it then. An action answers
 * that, and nothing that the server has learnt since.
 *
 * @param limitKmH the lowest speed limit that was seen; 0 for none
 * @param subject the id of the release that waited for approval, or of one restriction
 */
record Ticked(String id, long version, int limitKmH, String subject) {
  /** As {@code restart-choice.js} sends it. */
  record Box(String id, String seen) {}

  /** Throws {@link BadInputException} for what the page would not send. */
  static List<Ticked> read(String json) {
    return Stream.of(Json.read("choice", json, Box[].class)).map(Ticked::of).toList();
  }

  private static Ticked of(Box box) {
    if (box == null
        || box.id() == null
        || !String.valueOf(box.seen()).matches("\\d{1,18}( \\d{1,3} \\S+)?")) {
      throw new BadInputException("choice", "not a segment or a task of the board");
    }
    String[] parts = (box.seen() + " 0 -").split(" ", -1);
    return new Ticked(box.id(), Long.parseLong(parts[0]), Integer.parseInt(parts[1]), parts[2]);
  }
}
