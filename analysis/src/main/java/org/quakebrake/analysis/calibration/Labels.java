package org.quakebrake.analysis.calibration;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** Reads a label file: a CSV with one row for each record. */
public final class Labels {
  private static final Column FILE = Column.required("file");
  private static final Column EVENT = Column.optional("event");
  private static final Column MAGNITUDE = Column.optional("magnitude", "mag");
  private static final Column DISTANCE = Column.optional("distance_km", "distance");
  private static final Column LATITUDE = Column.optional("latitude", "lat");
  private static final Column LONGITUDE = Column.optional("longitude", "lon");
  private static final Column DEPTH = Column.optional("depth_km", "depth");
  private static final Column START = Column.optional("start");
  private static final Column P_ONSET = Column.optional("p_s");
  private static final List<Column> COLUMNS =
      List.of(FILE, EVENT, MAGNITUDE, DISTANCE, LATITUDE, LONGITUDE, DEPTH, START, P_ONSET);
  private static final double USUAL_DEPTH_KM = 10;

  private Labels() {}

  public static List<Label> read(Path file) {
    return List.copyOf(read(file, List.of(), (label, row) -> label).values());
  }

  /**
   * What {@code item} makes of each label and of its row's further columns, by the label's file.
   */
  public static <T> Map<String, T> read(
      Path file, List<Column> further, BiFunction<Label, Row, T> item) {
    Column[] columns = Stream.concat(COLUMNS.stream(), further.stream()).toArray(Column[]::new);
    Table table = Table.read(file.toString(), Limits.read(file), columns);
    Map<String, T> items = new LinkedHashMap<>();
    for (Row row : table) {
      Label label = label(row, table.has(P_ONSET));
      if (items.put(label.file(), item.apply(label, row)) != null) {
        throw row.problem(FILE, Phrase.of("value.labelledTwice", Text.quote(label.file())));
      }
    }
    return items;
  }

  /** The name by which a label knows a record: its file's, without folder or archive. */
  public static String nameOf(String file) {
    return file.replaceAll(".*[/\\\\!]", "");
  }

  private static Label label(Row row, boolean picked) {
    row.checkWidth();
    String file = nameOf(row.requiredText(FILE));
    return new Label(
        file,
        row.isBlank(EVENT) ? file : row.text(EVENT),
        row.isBlank(MAGNITUDE) ? null : row.number(MAGNITUDE, -2, 10),
        row.isBlank(DISTANCE) ? null : row.number(DISTANCE, 0, 20_000),
        row.isBlank(LATITUDE) && row.isBlank(LONGITUDE)
            ? null
            : new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180)),
        row.isBlank(DEPTH) ? USUAL_DEPTH_KM : row.number(DEPTH, -10, 800),
        row.isBlank(START) ? null : row.time(START, ZoneOffset.UTC),
        row.optionalNumber(P_ONSET),
        picked);
  }
}
