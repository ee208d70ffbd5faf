package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/** Dates and times as people and spreadsheets spell them. */
public final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?(.*)");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)((?:[T ].*)?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})(.*)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(?<day>\\d{1,2})[- ](?<month>[A-Z]{3,9})[-., ]+(?<year>\\d{4})(?<rest>.*)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("(?<month>[A-Z]{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})(?<rest>.*)");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:[T ,]++(\\d{1,2}):(\\d\\d)(?::(\\d\\d?)(?:[.,](\\d{1,9})\\d*+)?)? ?([AP]M)?)?"
              + " ?(Z|UTC|GMT|JST|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** Which comes first in a date such as 01/02/2024. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private Dates() {}

  /** Reads one moment on its own; {@code zone} applies where the text names none. */
  public static Instant parse(String source, String text, ZoneId zone) {
    return parse(Phrase.verbatim(source), text, zone);
  }

  public static Instant parse(Phrase source, String text, ZoneId zone) {
    try {
      return parse(Text.clean(text), zone, () -> orderShownBy(Stream.of(text.strip())));
    } catch (UnreadableValue e) {
      throw new BadInputException(source, e.about(text), e);
    }
  }

  /** Reads a moment, or throws {@link UnreadableValue}. */
  static Instant parse(String cell, ZoneId zone, Supplier<Order> columnUses) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher date = pattern.matcher(text);
      if (date.matches()) {
        return moment(whole(date, 1), whole(date, 2), whole(date, 3), date.group(4), zone);
      }
    }
    Matcher numbers = YEAR_LAST.matcher(text);
    if (numbers.matches()) {
      boolean dayFirst = isDayFirst(numbers, columnUses);
      return moment(
          whole(numbers, 4),
          whole(numbers, dayFirst ? 3 : 1),
          whole(numbers, dayFirst ? 1 : 3),
          numbers.group(5),
          zone);
    }
    for (Pattern pattern : List.of(DAY_AND_NAME, NAME_AND_DAY)) {
      Matcher date = pattern.matcher(text);
      if (date.matches()) {
        return moment(
            Integer.parseInt(date.group("year")),
            month(date.group("month")),
            Integer.parseInt(date.group("day")),
            date.group("rest"),
            zone);
      }
    }
    if (SERIAL.matcher(text).matches()) {
      long millis = Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400_000);
      return SERIAL_ZERO.atStartOfDay().plus(millis, ChronoUnit.MILLIS).atZone(zone).toInstant();
    }
    throw unreadable();
  }

  static Order orderShownBy(Stream<String> cells) {
    Set<Order> shown =
        cells
            .map(YEAR_LAST::matcher)
            .filter(date -> date.matches() && Math.max(whole(date, 1), whole(date, 3)) > 12)
            .map(date -> whole(date, 1) > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST)
            .collect(Collectors.toSet());
    return shown.size() == 1 ? shown.iterator().next() : Order.UNKNOWN;
  }

  private static boolean isDayFirst(Matcher date, Supplier<Order> columnUses) {
    if (date.group(2).equals(".") || whole(date, 1) == whole(date, 3)) {
      return true;
    }
    Order order = columnUses.get();
    if (order == Order.UNKNOWN) {
      throw new UnreadableValue(Phrase.of("value.ambiguousDate"));
    }
    return order == Order.DAY_FIRST;
  }

  private static Instant moment(int year, int month, int day, String rest, ZoneId zone) {
    Matcher time = TIME_OF_DAY.matcher(rest);
    if (!time.matches()) {
      throw unreadable();
    }
    int hour = whole(time, 1);
    if (time.group(5) != null) {
      hour = hour % 12 + (time.group(5).equals("PM") ? 12 : 0);
    }
    if (whole(time, 3) > 60) {
      throw unreadable();
    }
    String fraction = Objects.requireNonNullElse(time.group(4), "") + "000000000";
    try {
      return LocalDateTime.of(year, month, day, hour, whole(time, 2))
          .plusSeconds(whole(time, 3))
          .plusNanos(Integer.parseInt(fraction.substring(0, 9)))
          .atZone(time.group(6) == null ? zone : zone(time.group(6)))
          .toInstant();
    } catch (DateTimeException e) {
      throw new UnreadableValue(Phrase.of("value.noSuchTime"));
    }
  }

  private static ZoneId zone(String name) {
    return name.equals("JST") ? ZoneOffset.ofHours(9) : ZoneId.of(name);
  }

  private static int month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name))
        .findFirst()
        .orElseThrow(Dates::unreadable)
        .getValue();
  }

  private static int whole(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static UnreadableValue unreadable() {
    return new UnreadableValue(Phrase.of("value.notADate"));
  }
}
