package org.quakebrake.formats.history;

import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Timestamps;
import org.quakebrake.formats.input.Units;

/**
 * Reads a catalogue that is a table: JMA's intensity database, USGS CSV, FDSN text or any like
 * them.
 */
final class CatalogueTable {
  private static final Column LATITUDE =
      Column.required("latitude", "lat", "緯度", "北緯").in(Units.DEGREES_NORTH);
  private static final Column LONGITUDE =
      Column.required("longitude", "lon", "long", "lng", "経度", "東経").in(Units.DEGREES_EAST);
  private static final Column DEPTH =
      Column.required("depth", "depth_km", "dep", "focal_depth", "深さ", "震源の深さ")
          .in(Units.KILOMETRES);
  private static final Column MAGNITUDE =
      Column.required("magnitude", "mag", "m", "mw", "mj", "mjma", "ml", "マグニチュード", "規模")
          .in(Units.MAGNITUDE);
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
  private static final Pattern STATUS_HEADING =
      Pattern.compile("(?i)\\W*((event|evaluation|review).?)?(type|status)\\W*|状態|種別");

  private final Timestamps times;
  private final List<Column> statuses;

  private CatalogueTable(Table table) {
    times = new Timestamps(table, "", "origin", "event", "地震の発生", "地震発生", "発生", "発震");
    statuses =
        table.others().stream()
            .filter(column -> STATUS_HEADING.matcher(table.heading(column)).matches())
            .toList();
  }

  static void read(String source, String text, CatalogueEntries findings) {
    Table table = Table.of(source, text, LATITUDE, LONGITUDE, DEPTH, MAGNITUDE, PLACE);
    CatalogueTable catalogue = new CatalogueTable(table);
    if (!catalogue.times.exist()) {
      throw new BadInputException(source, Phrase.of("catalogue.noTime"));
    }
    boolean endsInACell =
        Character.isLetterOrDigit(text.charAt(text.length() - 1)) || text.endsWith(".");
    for (Iterator<Row> rows = table.iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      row.checkWidth();
      if (endsInACell && row.isBlank(DEPTH) && row.isBlank(MAGNITUDE) && !rows.hasNext()) {
        throw row.problem(Phrase.of("table.rowCutOff"));
      }
      if (catalogue.statuses.stream().map(row::text).anyMatch(CatalogueEntries::meansWithdrawn)) {
        findings.addWithdrawn();
      } else if (catalogue.isLocated(row)) {
        findings.add(HypocentreRules.checked(row.place(), catalogue.hypocentre(row)));
      } else {
        findings.addUnlocated();
      }
    }
  }

  /** JMA's rows of unknown time lack a cell, so that their mark stands in the time's column. */
  private boolean isLocated(Row row) {
    return isGiven(row, LATITUDE)
        && isGiven(row, LONGITUDE)
        && !row.text(PLACE).contains(JmaRecords.UNKNOWN)
        && !times.text(row).contains(JmaRecords.UNKNOWN);
  }

  private Hypocentre hypocentre(Row row) {

    return new Hypocentre(
        times.of(row).truncatedTo(ChronoUnit.MILLIS),
        Coordinates.read(row, LATITUDE, "NS"),
        Coordinates.longitude(Coordinates.read(row, LONGITUDE, "EW")),
        measure(row, DEPTH),
        measure(row, MAGNITUDE));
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
