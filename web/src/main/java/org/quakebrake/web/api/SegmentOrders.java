package org.quakebrake.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.control.Dispatching;

/**
 * The bodies of a dispatcher's orders. A missing note is refused by the engine, which audits it.
 */
final class SegmentOrders {
  private static final int MOST = Dispatching.MAX_NOTE_LENGTH;
  private static final String TOO_LONG = "longer than {max} characters";
  private static final String NEGATIVE = "below 0";

  private static final int SLOWEST = SpeedRestriction.LOWEST_KM_H;
  private static final int FASTEST = SpeedRestriction.HIGHEST_KM_H;
  private static final String TOO_SLOW = "below {value} km/h";
  private static final String TOO_FAST = "above {value} km/h";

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

  /**
   * A release of many segments.
   *
   * @param limitKmH for the whole of each; with neither this nor {@code byTable}, full speed
   * @param byTable whether trains run at the limits that follow the inspections
   */
  record Releases(
      @NotEmpty(message = "missing; name each segment as an object with its id and version")
          @Size(max = 1000, message = "more than {max}")
          List<@NotNull(message = "holds a null") @Valid Named> segments,
      @Size(max = MOST, message = TOO_LONG) @Nullable String note,
      @Min(value = SLOWEST, message = TOO_SLOW) @Max(value = FASTEST, message = TOO_FAST)
          @Nullable Integer limitKmH,
      @Nullable Boolean byTable) {
    SpeedChange speed() {
      boolean table = Boolean.TRUE.equals(byTable);
      if (table && limitKmH != null) {
        throw new BadInputException("limit_km_h", "give either this or by_table");
      }
      if (limitKmH != null) {
        return SpeedChange.limit(limitKmH);
      }
      return table ? SpeedChange.byTable() : SpeedChange.fullSpeed();
    }
  }

  /** One of many segments, with its version as the dispatcher saw it. */
  record Named(
      @NotNull(message = "one has no id") String id,
      @PositiveOrZero(message = "a version is below 0") @Nullable Long version) {}

  /** A speed restriction by hand. An end that is not given is the segment's. */
  record Restrict(
      @Nullable Double kmFrom,
      @Nullable Double kmTo,
      @NotNull(message = "missing")
          @Min(value = SLOWEST, message = TOO_SLOW)
          @Max(value = FASTEST, message = TOO_FAST)
          Integer limitKmH,
      @Size(max = MOST, message = TOO_LONG) @Nullable String note) {}

  /**
   * A raising of limits.
   *
   * @param restriction the one to raise; without it, all that are lower
   * @param limitKmH without it, they end
   */
  record Raise(
      @Nullable String restriction,
      @Min(value = SLOWEST, message = TOO_SLOW) @Max(value = FASTEST, message = TOO_FAST)
          @Nullable Integer limitKmH,
      @Size(max = MOST, message = TOO_LONG) @Nullable String note,
      @PositiveOrZero(message = NEGATIVE) @Nullable Long version) {}

  /** A second person's consent to the release that waits under this id. */
  record Approve(
      @NotNull(message = "missing; give the id of the segment's approval") String approval) {}
}
