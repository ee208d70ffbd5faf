package org.quakebrake.formats.asset;

import static org.quakebrake.core.asset.InspectionTableRules.LEAST_INTENSITY;
import static org.quakebrake.core.asset.InspectionTableRules.LEAST_KM_H;
import static org.quakebrake.core.asset.InspectionTableRules.MOST_INTENSITY;
import static org.quakebrake.core.asset.InspectionTableRules.MOST_KM_H;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.InspectionTableRules;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** Reads and writes the railway's inspection table, one rule a row. */
public final class InspectionTableFile {
  private static final Column SI = Column.optional("si_kine", "si", "si_value", "kine", "SI値");
  private static final Column GAL =
      Column.optional("peak_gal", "gal", "acceleration", "acceleration_gal", "加速度");
  private static final Column INTENSITY = Column.optional("intensity", "計測震度", "震度");
  private static final Column DUE = Column.required("due", "method", "inspection", "点検", "点検方法");
  private static final Column LIMIT =
      Column.optional("limit_km_h", "limit", "speed_limit", "speed_km_h", "制限速度", "徐行速度");

  private static final Pattern OR_MORE = Pattern.compile("以上$");
  private static final Pattern KM_H = Pattern.compile("(?i)km/?h(以下)?$");
  private static final Pattern INTENSITY_CLASS =
      Pattern.compile("([56])(?:(-|弱|lower)|\\+|強|upper)(?:以上)?");

  private static final Map<Inspection, String> METHODS =
      Map.of(
          Inspection.NONE, "none nothing なし 不要 点検なし",
          Inspection.SLOW_RUN, "slowrun 徐行 徐行確認",
          Inspection.SPOT_CHECK, "spotcheck スポット点検 要注意箇所点検",
          Inspection.FULL_LINE, "fullline walk 徒歩 徒歩点検 徒歩巡回 全線点検");

  private InspectionTableFile() {}

  public static InspectionTable read(String source, byte[] bytes) {
    Table table =
        Table.read(
            source,
            Archives.single(source, bytes),
            AssetCells.KIND,
            SI,
            GAL,
            INTENSITY,
            DUE,
            LIMIT);
    // Every column but two is optional, so a misspelt one would quietly change the rules.
    for (Column other : table.others()) {
      String heading = table.heading(other);
      if (!List.of("", "note", "notes", "comment", "remarks", "備考")
          .contains(Text.folded(heading))) {
        throw table.problem(Phrase.of("rule.column", Text.quote(heading)));
      }
    }
    List<Row> rows = table.rows().limit(InspectionTableRules.MOST_RULES + 1L).toList();
    return InspectionTableRules.checked(
        Phrase.verbatim(source),
        new InspectionTable(rows.stream().map(InspectionTableFile::rule).toList()),
        index -> Phrase.of("rule.line", rows.get(index).line()));
  }

  public static byte[] write(InspectionTable table) {
    CsvWriter csv = new CsvWriter("kind", "si_kine", "peak_gal", "intensity", "due", "limit_km_h");
    for (InspectionRule rule : table.rules()) {
      csv.row(
          rule.kind().wireName(),
          rule.siKine(),
          rule.peakGal(),
          rule.intensity(),
          rule.due().method().wireName(),
          rule.due().limitKmH());
    }
    return csv.bytes();
  }

  /** The measured intensity at which a class such as 5弱 or 6+ begins. */
  public static Optional<Double> intensityClass(String text) {
    Matcher named = INTENSITY_CLASS.matcher(Text.folded(text));
    return named.matches()
        ? Optional.of(Integer.parseInt(named.group(1)) - (named.group(2) == null ? 0 : 0.5))
        : Optional.empty();
  }

  private static InspectionRule rule(Row row) {
    row.checkWidth();
    Optional<Double> named = intensityClass(row.text(INTENSITY));
    return new InspectionRule(
        AssetCells.kind(row),
        AssetCells.kine(row, SI),
        AssetCells.gal(row, GAL),
        named.isPresent()
            ? named.get()
            : AssetCells.optionalNumber(row, INTENSITY, OR_MORE, LEAST_INTENSITY, MOST_INTENSITY),
        new InspectionDue(
            AssetCells.choice(
                row, DUE, METHODS, Stream.of(Inspection.values()).map(Inspection::wireName)),
            limit(row)));
  }

  private static @Nullable Integer limit(Row row) {
    Double limit = AssetCells.optionalNumber(row, LIMIT, KM_H, LEAST_KM_H, MOST_KM_H);
    if (limit != null && limit != Math.rint(limit)) {
      throw row.problem(LIMIT, Phrase.of("value.notWhole", Text.quote(row.text(LIMIT))));
    }
    return limit == null ? null : limit.intValue();
  }
}
