package org.quakebrake.formats.history;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/**
 * Reads a catalogue that is a table: JMA's intensity database, USGS CSV, FDSN text or any like
 * them.
 */
final class CatalogueTable {
  private static final Column TIME =
      Column.optional(
          "time",
          "origin_time",
          "datetime",
          "timestamp",
          "event_time",
          "time_utc",
          "origin_time_utc",
          "datetime_utc",
          "utc",
          "time_jst",
          "origin_time_jst",
          "datetime_jst",
          "地震の発生時刻",
          "発生時刻",
          "発生日時",
          "日時",
          "時刻");
  private static final Column DATE =
      Column.optional(
          "date",
          "origin_date",
          "event_date",
          "date_utc",
          "date_jst",
          "地震の発生日",
          "発生日",
          "日付",
          "年月日");
  private static final Column YEAR = Column.optional("year", "yr", "年");
  private static final Column MONTH = Column.optional("month", "mo", "月");
  private static final Column DAY = Column.optional("day", "dy", "日");
  private static final Column HOUR = Column.optional("hour", "hr", "時");
  private static final Column MINUTE = Column.optional("minute", "min", "分");
  private static final Column SECOND = Column.optional("second", "sec", "秒");
  private static final Column LATITUDE =
      Column.required("latitude", "lat", "latitude_deg", "lat_deg", "latitude_n", "緯度", "北緯");
  private static final Column LONGITUDE =
      Column.required(
          "longitude", "lon", "long", "lng", "longitude_deg", "lon_deg", "longitude_e", "経度", "東経");
  private static final Column DEPTH =
      Column.required("depth", "depth_km", "dep", "depth_m", "深さ", "深さ_km");
  private static final Column MAGNITUDE =
      Column.required("magnitude", "mag", "m", "mw", "mj", "mjma", "ml", "マグニチュード", "規模");
  private static final Column PLACE = Column.optional("震央地名", "place", "region");

  private static final Set<String> NOT_GIVEN =
      Set.of(
          "",
          "-",
          "--",
          "?",
          "na",
          "n/a",
          "#n/a",
          "nan",
          "null",
          "none",
          "unknown",
          "-999",
          "999",
          "-9999",
          JmaRecords.UNKNOWN);
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?i)M? ?(-?\\d++(?:[.,]\\d++)?) ?km|M ?(-?\\d++(?:[.,]\\d++)?)");
  private static final Pattern JAPANESE_TIME = Pattern.compile("(?i)jst|\\p{IsHan}");
  private static final Pattern METRES = Pattern.compile("(?i)[^k]m\\W*$");
  private static final Pattern STARTS_WITH_CLOCK = Pattern.compile("\\d{1,2}:");

  private final Table table;
  private final ZoneOffset zone;
  private final double depthsPerKm;

  private CatalogueTable(Table table) {
    this.table = table;
    boolean japanese =
        Stream.of(TIME, DATE, YEAR)
            .anyMatch(column -> JAPANESE_TIME.matcher(table.heading(column)).find());
    this.zone = japanese ? JmaRecords.JST : ZoneOffset.UTC;
    this.depthsPerKm = METRES.matcher(table.heading(DEPTH)).find() ? 1000 : 1;
  }

  static void read(String source, String text, CatalogueEntries findings) {
    Table table =
        Table.of(
            source, text, TIME, DATE, YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, LATITUDE, LONGITUDE,
            DEPTH, MAGNITUDE, PLACE);
    if (!table.has(TIME)
        && !table.has(DATE)
        && !(table.has(YEAR) && table.has(MONTH) && table.has(DAY))) {
      throw new BadInputException(source, Phrase.of("table.noColumn", "time"));
    }
    CatalogueTable catalogue = new CatalogueTable(table);
    boolean endsInACell =
        Character.isLetterOrDigit(text.charAt(text.length() - 1)) || text.endsWith(".");
    for (Iterator<Row> rows = table.iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      row.checkWidth();
      if (endsInACell && row.isBlank(DEPTH) && row.isBlank(MAGNITUDE) && !rows.hasNext()) {
        throw row.problem(Phrase.of("table.rowCutOff"));
      }
      if (isLocated(row)) {
        findings.add(HypocentreRules.checked(row.place(), catalogue.hypocentre(row)));
      } else {
        findings.addUnlocated();
      }
    }
  }

  /** JMA's rows of unknown time lack a cell, so that their mark stands in the time's column. */
  private static boolean isLocated(Row row) {
    return isGiven(row, LATITUDE)
        && isGiven(row, LONGITUDE)
        && !row.text(PLACE).contains(JmaRecords.UNKNOWN)
        && !row.text(TIME).contains(JmaRecords.UNKNOWN);
  }

  private Hypocentre hypocentre(Row row) {
    Double depth = measure(row, DEPTH);
    return new Hypocentre(
        time(row).truncatedTo(ChronoUnit.MILLIS),
        Coordinates.read(row, LATITUDE, "NS"),
        Coordinates.longitude(Coordinates.read(row, LONGITUDE, "EW")),
        depth == null ? null : depth / depthsPerKm,
        measure(row, MAGNITUDE));
  }

  private Instant time(Row row) {
    if (table.has(DATE)
        && (row.isBlank(TIME) || STARTS_WITH_CLOCK.matcher(row.text(TIME)).lookingAt())) {
      return row.time(DATE, TIME, zone);
    }
    if (table.has(TIME)) {
      return row.time(TIME, zone);
    }
    try {
      return LocalDateTime.of(
              (int) row.number(YEAR, 1, 9999),
              (int) row.number(MONTH),
              (int) row.number(DAY),
              (int) orZero(row, HOUR),
              (int) orZero(row, MINUTE))
          .toInstant(zone)
          .plusMillis(Math.round(1000 * orZero(row, SECOND)));
    } catch (DateTimeException e) {
      throw row.problem(Phrase.of("table.noSuchTime"));
    }
  }

  private static double orZero(Row row, Column column) {
    return row.isBlank(column) ? 0 : row.number(column, 0, 60);
  }

  /** A depth or a magnitude, also as "7 km" or "M3.3". */
  private static @Nullable Double measure(Row row, Column column) {
    if (!isGiven(row, column)) {
      return null;
    }
    Matcher marked = WITH_UNIT.matcher(row.text(column));
    return marked.matches()
        ? Double.parseDouble(marked.group(marked.group(1) == null ? 2 : 1).replace(',', '.'))
        : row.number(column);
  }

  private static boolean isGiven(Row row, Column column) {
    return !NOT_GIVEN.contains(row.text(column).toLowerCase(Locale.ROOT));
  }
}
