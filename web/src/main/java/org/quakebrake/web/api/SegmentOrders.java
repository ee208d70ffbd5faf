package org.quakebrake.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.control.Dispatching;

/**
 * The bodies of a dispatcher's orders. A missing note is refused by the engine, which audits it.
 */
final class SegmentOrders {
  private static final int MOST = Dispatching.MAX_NOTE_LENGTH;
  private static final String TOO_LONG = "longer than {max} characters";
  private static final String NEGATIVE = "below 0";

  private SegmentOrders() {}

  /** A stop is carried out whatever else its body holds, and whatever type its note has. */
  record Stop(@Size(max = MOST, message = TOO_LONG) String note) {
    static Stop of(JsonNode body) {
      JsonNode note = body.path("note");
      return new Stop(note.isContainerNode() ? note.toString() : note.asText(""));
    }
  }

  /**
   * A release.
   *
   * @param holds the ids of the holds that the dispatcher saw
   * @param inspection what was inspected and found
   * @param version the segment's, as the dispatcher saw it
   */
  record Release(
      @Size(max = MOST, message = TOO_LONG) @Nullable String note,
      @Nullable List<@NotNull(message = "holds a null") String> holds,
      @Size(max = MOST, message = TOO_LONG) @Nullable String inspection,
      @PositiveOrZero(message = NEGATIVE) @Nullable Long version) {}

  /** A release against the guard's objections, each of which it names. */
  record Overrule(
      @Size(max = MOST, message = TOO_LONG) @Nullable String note,
      @NotNull(message = "missing; give the segment's version as you saw it")
          @PositiveOrZero(message = NEGATIVE)
          Long version,
      @NotEmpty(message = "missing; name the kind of each objection that you overrule")
          List<
                  @NotNull(message = "holds a null")
                  @Pattern(
                      regexp = "shaking_expected|strong_unmeasured",
                      message = "only shaking_expected and strong_unmeasured may be overruled")
                  String>
              overruled,
      @Size(max = MOST, message = TOO_LONG) @Nullable String inspection) {

    List<Objection.Kind> kinds() {
      return Stream.of(Objection.Kind.values())
          .filter(kind -> overruled.contains(kind.wireName()))
          .toList();
    }
  }
}
