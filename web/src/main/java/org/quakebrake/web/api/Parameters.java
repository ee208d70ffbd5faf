package org.quakebrake.web.api;

import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Numbers;

/** Reads query parameters, so that a wrong one is named; left to the server, it would be a 404. */
final class Parameters {
  /** Java reads years of nine digits, which neither a database nor a timetable can work with. */
  private static final int LAST_YEAR = 9999;

  record Limit(
      @Pattern(regexp = "(?!0+$)[0-9]{1,18}", message = "is not a whole number of 1 or more")
          @Nullable String text) {}

  record Offset(
      @Pattern(regexp = "[0-9]{1,18}", message = "is not a whole number of 0 or more")
          @Nullable String text) {}

  record Flag(
      @Pattern(regexp = "true|false", message = "is not true or false") @Nullable String text) {}

  private Parameters() {}

  static int limit(@Nullable String text, int fallback, int most) {
    RequestRules.parameter("limit", new Limit(text));
    return text == null ? fallback : (int) Math.min(Long.parseLong(text), most);
  }

  static int offset(@Nullable String text, int most) {
    RequestRules.parameter("offset", new Offset(text));
    return text == null ? 0 : (int) Math.min(Long.parseLong(text), most);
  }

  /** For a route that releases: what it would pass over might be meant to limit the release. */
  static void requireNone(UriInfo uri) {
    List<String> names = new ArrayList<>(uri.getQueryParameters().keySet());
    uri.getPathSegments().forEach(step -> names.addAll(step.getMatrixParameters().keySet()));
    if (!names.isEmpty()) {
      throw new BadInputException(
          "parameter " + Text.quote(names.get(0)), "this route takes none, so nothing is released");
    }
  }

  static @Nullable Instant time(String name, @Nullable String text) {
    if (text == null) {
      return null;
    }
    String problem = Text.quote(text) + " is not a time such as 2026-03-10T02:00:00Z";
    try {
      // A '+' that was not escaped arrives as a space.
      OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
      if (time.getYear() < 0 || time.getYear() > LAST_YEAR) {
        throw new BadInputException(name, problem);
      }
      return time.toInstant();
    } catch (DateTimeParseException e) {
      throw new BadInputException(name, problem, e);
    }
  }

  static <E extends Enum<E>> @Nullable E choice(String name, @Nullable String text, Class<E> type) {
    if (text == null) {
      return null;
    }
    List<E> choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    name, Text.quote(text) + " is not one of " + Json.write(choices)));
  }

  static @Nullable Double number(String name, @Nullable String text, int least, int most) {
    if (text == null) {
      return null;
    }
    double value = Numbers.plainOrNan(text.strip());
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          name, Text.quote(text) + " is not a number from " + least + " to " + most);
    }
    return value;
  }

  static @Nullable Boolean flag(String name, @Nullable String text) {
    RequestRules.parameter(name, new Flag(text));
    return text == null ? null : Boolean.valueOf(text);
  }
}
