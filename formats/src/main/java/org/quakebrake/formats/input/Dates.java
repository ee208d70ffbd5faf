package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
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

  /** A date such as 20240314, after a spreadsheet has taken it for a number. */
  private static final Pattern COMPACT_AS_NUMBER =
      Pattern.compile("^(19|20)[,. ]?(\\d{3})[,. ]?(\\d{3})(?:[.,]0+)?$");

  private static final Pattern SERIAL_AND_CLOCK = Pattern.compile("^(\\d{5})( .*)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})(.*)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(?<day>\\d{1,2})[- ](?<month>[A-Z]{3,9})[-., ]+(?<year>\\d{4})(?<rest>.*)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("(?<month>[A-Z]{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})(?<rest>.*)");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:[T ,]++(\\d{1,2}):(\\d\\d?)(?::(\\d\\d?)(?:[.,](\\d{1,9})\\d*+)?)? ?([AP]M)?)?"
              + " ?\\(?([A-Z]{1,4}|(?:UTC|GMT)? ?[+-]\\d\\d?(?::?\\d\\d)?)?\\)?");
  private static final Pattern JAPANESE_CLOCK =
      Pattern.compile(" ?(\\d\\d?)時 ?(\\d\\d?)分(?: ?(\\d\\d?(?:\\.\\d++)?)秒)?");
  private static final Pattern COMPACT_CLOCK =
      Pattern.compile("^(\\d{8})[T _]?(\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");
  private static final Pattern ORDER_IN_HEADING =
      Pattern.compile("(?i)\\b(?:(dd?\\W?mm?)|mm?\\W?dd?)\\W?y");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
  static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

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
      return parse(Text.clean(text), () -> zone, () -> orderShownBy(Stream.of(text.strip())));
    } catch (UnreadableValue e) {
      throw new BadInputException(source, e.about(text), e);
    }
  }

  /** Reads a moment, or throws {@link UnreadableValue}. */
  static Instant parse(String cell, Supplier<ZoneId> zone, Supplier<Order> columnUses) {
    String text = respelt(cell);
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
            monthNamed(date.group("month")).orElseThrow(Dates::unreadable),
            Integer.parseInt(date.group("day")),
            date.group("rest"),
            zone);
      }
    }
    if (SERIAL.matcher(text).matches()) {
      long millis = Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400_000);
      return SERIAL_ZERO
          .atStartOfDay()
          .plus(millis, ChronoUnit.MILLIS)
          .atZone(zone.get())
          .toInstant();
    }
    throw unreadable();
  }

  /** In capitals and ASCII digits, and with the rarer spellings turned into usual ones. */
  private static String respelt(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    text =
        JAPANESE_CLOCK
            .matcher(text)
            .replaceFirst(clock -> " $1:$2" + (clock.group(3) == null ? "" : ":$3"));
    text = COMPACT_AS_NUMBER.matcher(text).replaceFirst("$1$2$3");
    text =
        SERIAL_AND_CLOCK
            .matcher(text)
            .replaceFirst(serial -> SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1))) + "$2");
    return COMPACT_CLOCK.matcher(text).replaceFirst("$1 $2:$3:$4");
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

  /** The order in a heading such as "Date (dd/mm/yyyy)". */
  static Order orderNamedBy(String heading) {
    Matcher pattern = ORDER_IN_HEADING.matcher(heading);
    if (!pattern.find()) {
      return Order.UNKNOWN;
    }
    return pattern.group(1) == null ? Order.MONTH_FIRST : Order.DAY_FIRST;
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

  private static Instant moment(int year, int month, int day, String rest, Supplier<ZoneId> zone) {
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
          .atZone(
              time.group(6) == null
                  ? zone.get()
                  : Zones.named(time.group(6)).orElseThrow(Dates::unreadable))
          .toInstant();
    } catch (DateTimeException e) {
      throw new UnreadableValue(Phrase.of("value.noSuchTime"));
    }
  }

  /** The month of an English name, or of at least its first three letters. */
  static OptionalInt monthNamed(String name) {
    String start = name.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> start.length() >= 3 && month.name().startsWith(start))
        .mapToInt(Month::getValue)
        .findFirst();
  }

  private static int whole(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static UnreadableValue unreadable() {
    return new UnreadableValue(Phrase.of("value.notADate"));
  }
}
