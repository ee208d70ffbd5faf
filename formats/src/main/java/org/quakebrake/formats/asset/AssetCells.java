package org.quakebrake.formats.asset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.InspectionTableRules;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** The columns and cells that the tables of assets share. */
final class AssetCells {
  static final String[] LINE = {"line", "line_name", "route", "路線", "路線名", "線名", "線区", "線区名"};
  static final String[] KM_FROM = {
    "km_from",
    "from_km",
    "start_km",
    "km_start",
    "from",
    "start",
    "起点キロ程",
    "始点キロ程",
    "開始キロ程",
    "起点方キロ程",
    "起点",
    "始点"
  };
  static final String[] KM_TO = {
    "km_to", "to_km", "end_km", "km_end", "to", "end", "終点キロ程", "終了キロ程", "終点方キロ程", "終点"
  };
  static final Column KIND =
      Column.required(
          "kind", "type", "structure_kind", "structure_type", "種別", "種類", "構造物種別", "構造種別");
  static final Column LATITUDE =
      Column.required("latitude", "lat", "depot_latitude", "depot_lat", "緯度", "北緯")
          .in(Units.DEGREES_NORTH);
  static final Column LONGITUDE =
      Column.required("longitude", "lon", "lng", "long", "depot_longitude", "depot_lon", "経度", "東経")
          .in(Units.DEGREES_EAST);

  private static final int MOST_NOTES = 20;
  private static final Pattern KINE = Pattern.compile("(?i)(kine|cm/s|カイン)(以上)?$");
  private static final Pattern GAL = Pattern.compile("(?i)(gal|cm/s2|ガル)(以上)?$");

  private static final Map<StructureKind, String> KINDS =
      Map.of(
          StructureKind.TRACK,
          "track plaintrack plain other 軌道 一般 一般区間 その他 平地",
          StructureKind.VIADUCT,
          "viaduct elevated 高架 高架橋 ラーメン高架橋",
          StructureKind.BRIDGE,
          "bridge 橋 橋梁 橋りょう 橋りよう 鉄橋 架道橋",
          StructureKind.TUNNEL,
          "tunnel トンネル 隧道 ずい道",
          StructureKind.SLOPE,
          "slope embankment cutting earthwork 斜面 のり面 法面 盛土 盛り土 切土 切取 切り取り 土工 土構造物",
          StructureKind.STATION,
          "station 駅 駅舎 停車場");

  private AssetCells() {}

  /** One item for each row, and each id once. */
  static <T> Imported<List<T>> items(
      String source, Table table, int most, Function<Row, T> reader, Function<T, String> idOf) {
    Map<String, T> items = new LinkedHashMap<>();
    List<Phrase> notes = new ArrayList<>();
    for (Row row : table) {
      row.checkWidth();
      T item = reader.apply(row);
      String id = idOf.apply(item);
      T earlier = items.putIfAbsent(id, item);
      if (earlier != null && !earlier.equals(item)) {
        throw row.problem(Phrase.of("station.twice", Text.quote(id)));
      }
      if (earlier != null && notes.size() < MOST_NOTES) {
        notes.add(Phrase.of("station.repeated", row.line(), id));
      }
      if (items.size() > most) {
        throw new BadInputException(source, Phrase.of("asset.tooMany", most));
      }
    }
    if (items.isEmpty()) {
      throw new BadInputException(source, Phrase.of("asset.none"));
    }
    return new Imported<>(List.copyOf(items.values()), notes);
  }

  static String text(Row row, Column column) {
    return Text.oneLine(CsvWriter.fromText(row.text(column))).strip();
  }

  static String requiredText(Row row, Column column) {
    row.requiredText(column);
    return text(row, column);
  }

  static double kilometre(Row row, Column column) {
    return row.kilometre(column, AssetRules.FARTHEST_KM);
  }

  static Position position(Row row) {
    return new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180));
  }

  /** A bound or a limit, if there is one, perhaps followed by one of the spellings of its unit. */
  static @Nullable Double optionalNumber(
      Row row, Column column, Pattern unit, double least, double most) {
    return isEmpty(row, column) ? null : row.number(column, unit, least, most);
  }

  static @Nullable Double kine(Row row, Column column) {
    return optionalNumber(
        row, column, KINE, InspectionTableRules.LEAST_KINE, InspectionTableRules.MOST_KINE);
  }

  static @Nullable Double gal(Row row, Column column) {
    return optionalNumber(
        row, column, GAL, InspectionTableRules.LEAST_GAL, InspectionTableRules.MOST_GAL);
  }

  /** People put a dash into a cell that has no value. */
  static boolean isEmpty(Row row, Column column) {
    return List.of("", "-").contains(Text.folded(text(row, column)));
  }

  static StructureKind kind(Row row) {
    return choice(row, KIND, KINDS, Stream.of(StructureKind.values()).map(StructureKind::wireName));
  }

  /**
   * The value of which the cell holds a spelling, or its plural.
   *
   * @param spellings for each value, separated by spaces
   */
  static <E> E choice(Row row, Column column, Map<E, String> spellings, Stream<String> offered) {
    String given = row.requiredText(column);
    String key = Text.folded(given).replaceAll("[-_]", "");
    return spellings.entrySet().stream()
        .filter(
            entry ->
                Stream.of(entry.getValue().split(" "))
                    .map(word -> word.replace("ー", ""))
                    .anyMatch(word -> key.equals(word) || key.equals(word + "s")))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(
            () ->
                row.problem(
                    column, Phrase.of("asset.notOneOf", Text.quote(given), offered.toList())));
  }
}
