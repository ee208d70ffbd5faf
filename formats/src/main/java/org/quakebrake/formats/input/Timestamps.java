package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/**
 * Reads each row's moment, however a table spreads it over columns. Nothing is guessed: a zone that
 * is not known, or a column that looks like a time and is not understood, refuses the row.
 */
public final class Timestamps {
  private static final Pattern JAPANESE = Pattern.compile("\\p{IsHan}");
  private static final Pattern CLOCK = Pattern.compile("\\d\\d?[:時]");
  private static final Pattern HAS_CLOCK =
      Pattern.compile("\\d[:時]\\d|\\d{8}T?\\d{6}|^\\d{5}[.,]\\d");
  private static final Pattern BARE_CLOCK =
      Pattern.compile("(\\d\\d?)[.h]?(\\d\\d)[.m]?(\\d\\d(?:[.,]\\d++)?)s?");
  private static final Pattern WITHOUT_SECONDS = Pattern.compile("\\d\\d?:\\d\\d");
  private static final Pattern DAY_FRACTION = Pattern.compile("0[.,]\\d{3,}+");
  private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00([.,]0+)?)?$");
  private static final Pattern EPOCH_HEADING = Pattern.compile("(?i)unix|epoch");
  private static final Pattern EPOCH_MILLIS = Pattern.compile("\\d{13}");
  private static final Pattern TIME_HEADING =
      Pattern.compile("time|hour|clock|時刻|日時|zeit|heure|hora");
  private static final Pattern TIME_CELL =
      Pattern.compile("([-/.\\d年月日]{8,11}[T ])?\\d\\d?[:時]\\d\\d.{0,20}");
  private static final Pattern OTHER_TIME =
      Pattern.compile(
          "updat|modif|creat|revis|load|lddate|err|uncert|rms|duration|travel|zone|更新|誤差");
  private static final ZoneOffset JST = ZoneOffset.ofHours(9);

  /** Seconds since 1970 stay below this, and milliseconds pass it in 1973. */
  private static final double MOST_EPOCH_S = 1e11;

  private final TimeColumns columns;
  private final List<Column> spare;
  private final List<TimeHeading> zoned;
  private final ZoneId usualZone;

  /** {@code prefixes} are the words that may stand before "time" or "date", the likeliest first. */
  public Timestamps(Table table, String... prefixes) {
    columns = new TimeColumns(table, List.of(prefixes));
    spare =
        columns.spare().stream()
            .filter(heading -> !OTHER_TIME.matcher(heading.name()).find())
            .map(TimeHeading::column)
            .toList();
    zoned =
        columns.chosen().stream()
            .filter(
                heading ->
                    heading.isZoned() && !heading.column().equals(columns.column(TimePart.ZONE)))
            .toList();
    usualZone = headings().stream().anyMatch(JAPANESE.asPredicate()) ? JST : ZoneOffset.UTC;
  }

  /** Whether the table has enough columns for a date. */
  public boolean exist() {
    return has(TimePart.TIME) || has(TimePart.DATE) || hasYearAndDay();
  }

  /** The headings of the columns that are read. */
  public List<String> headings() {
    return columns.chosen().stream().map(heading -> heading.column().name()).toList();
  }

  /** The text of the cells that are read. */
  public String text(Row row) {
    return columns.chosen().stream()
        .map(heading -> row.text(heading.column()))
        .collect(Collectors.joining(" "))
        .strip();
  }

  /** The row's moment, or null if nothing in the row looks like one. */
  public @Nullable Instant ifGiven(Row row) {
    if (exist() && !text(row).isEmpty()) {
      return of(row);
    }
    refuseSpareTimes(row);
    return null;
  }

  public Instant of(Row row) {
    String time = cell(row, TimePart.TIME);
    boolean dated = has(TimePart.DATE) || hasYearAndDay();
    String clock = dated ? clock(row, time) : "";
    TimePart day =
        !dated || (clock.isEmpty() && !time.isEmpty())
            ? TimePart.TIME
            : has(TimePart.DATE) ? TimePart.DATE : TimePart.YEAR;
    Column column = column(day);
    String date = day == TimePart.YEAR ? dateOfParts(row).toString() : row.requiredText(column);
    if (EPOCH_MILLIS.matcher(date).matches()
        || (EPOCH_HEADING.matcher(column.name()).find()
            && !Double.isNaN(Numbers.plainOrNan(date)))) {
      double since = row.number(column, -1000 * MOST_EPOCH_S, 1000 * MOST_EPOCH_S);
      return Instant.ofEpochMilli(
          Math.round(Math.abs(since) < MOST_EPOCH_S ? 1000 * since : since));
    }
    if (!clock.isEmpty()) {
      Instant moment =
          row.time(column, MIDNIGHT.matcher(date).replaceFirst("") + " " + clock, () -> zone(row));
      return WITHOUT_SECONDS.matcher(clock).matches()
          ? moment.plusMillis(secondsInMillis(row))
          : moment;
    }
    String bare = has(TimePart.HOUR) ? MIDNIGHT.matcher(date).replaceFirst("") : date;
    if (HAS_CLOCK.matcher(narrow(bare)).find()) {
      return row.time(column, date, () -> zone(row));
    }
    if (!has(TimePart.HOUR)) {
      refuseSpareTimes(row);
      return row.time(column, date, () -> zone(row));
    }
    long millis =
        Math.round(
                3_600_000 * part(row, TimePart.HOUR, 24) + 60_000 * part(row, TimePart.MINUTE, 60))
            + secondsInMillis(row);
    return LocalDateTime.ofInstant(row.time(column, bare, () -> ZoneOffset.UTC), ZoneOffset.UTC)
        .plus(millis, ChronoUnit.MILLIS)
        .atZone(zone(row))
        .toInstant();
  }

  /** The cell as a time of day with colons; empty if it is none, and so may be a whole moment. */
  private String clock(Row row, String time) {
    if (CLOCK.matcher(time).lookingAt()) {
      return time;
    }
    if (DAY_FRACTION.matcher(time).matches()) {
      long millis = Math.round(86_400_000 * Double.parseDouble(time.replace(',', '.')));
      return LocalTime.MIDNIGHT.plus(Math.min(millis, 86_399_999), ChronoUnit.MILLIS).toString();
    }
    Matcher digits = BARE_CLOCK.matcher(time);
    return digits.matches() && !isSerialOfItsDate(row, time) ? digits.replaceFirst("$1:$2:$3") : "";
  }

  /** 45365.5 is noon of a spreadsheet's day, where 93000.5 is half past nine. */
  private boolean isSerialOfItsDate(Row row, String time) {
    LocalDate date = has(TimePart.DATE) ? row.date(column(TimePart.DATE)) : dateOfParts(row);
    return Math.abs(
            Numbers.plainOrNan(time.replace(',', '.'))
                - ChronoUnit.DAYS.between(Dates.SERIAL_ZERO, date))
        < 2;
  }

  private LocalDate dateOfParts(Row row) {
    int year = (int) row.number(column(TimePart.YEAR), 1, 9999);
    try {
      if (!has(TimePart.MONTH) || !has(TimePart.DAY)) {
        return LocalDate.ofYearDay(year, (int) row.number(column(TimePart.DAY_OF_YEAR)));
      }
      OptionalInt named = Dates.monthNamed(cell(row, TimePart.MONTH));
      int month = named.orElseGet(() -> (int) row.number(column(TimePart.MONTH)));
      return LocalDate.of(year, month, (int) row.number(column(TimePart.DAY)));
    } catch (DateTimeException e) {
      throw row.problem(Phrase.of("table.noSuchTime"));
    }
  }

  /** A date alone is midnight only if nothing else in its row could be its time of day. */
  private void refuseSpareTimes(Row row) {
    for (Column other : spare) {
      String text = narrow(row.text(other));
      boolean named =
          TIME_HEADING.matcher(Column.key(other.name())).find()
              && text.chars().anyMatch(Character::isDigit);
      if (named || TIME_CELL.matcher(text).matches()) {
        throw row.problem(other, Phrase.of("table.spareTime", Text.quote(text)));
      }
    }
    for (TimePart part : List.of(TimePart.MINUTE, TimePart.SECOND)) {
      if (!cell(row, part).isEmpty()) {
        throw row.problem(Phrase.of("table.noColumn", "hour"));
      }
    }
  }

  private ZoneId zone(Row row) {
    ZoneId zone = null;
    for (TimeHeading heading : zoned) {
      if (heading.zone() != null && zone != null && !zone.equals(heading.zone())) {
        throw row.problem(heading.column(), Phrase.of("table.zonesDiffer"));
      }
      zone = heading.zone() == null ? zone : heading.zone();
    }
    String named = cell(row, TimePart.ZONE);
    if (zone == null && !named.isEmpty()) {
      return Zones.named(named)
          .or(() -> Zones.named("+" + named))
          .orElseThrow(
              () ->
                  row.problem(
                      column(TimePart.ZONE), Phrase.of("value.notAZone", Text.quote(named))));
    }
    for (TimeHeading heading : zoned) {
      if (heading.unclear() && (zone == null || ZoneOffset.UTC.equals(zone))) {
        throw row.problem(heading.column(), Phrase.of("table.unclearZone"));
      }
    }
    return zone == null ? usualZone : zone;
  }

  private long secondsInMillis(Row row) {
    return Math.round(1000 * part(row, TimePart.SECOND, 60) + part(row, TimePart.MILLISECOND, 999));
  }

  private double part(Row row, TimePart part, int most) {
    return cell(row, part).isEmpty() ? 0 : row.number(column(part), 0, most);
  }

  private String cell(Row row, TimePart part) {
    return has(part) ? narrow(row.text(column(part))) : "";
  }

  private boolean hasYearAndDay() {
    return has(TimePart.YEAR)
        && (has(TimePart.DAY_OF_YEAR) || (has(TimePart.MONTH) && has(TimePart.DAY)));
  }

  private boolean has(TimePart part) {
    return columns.column(part) != null;
  }

  private Column column(TimePart part) {
    return Objects.requireNonNull(columns.column(part));
  }

  private static String narrow(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }
}
