package org.quakebrake.formats.asset;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** Reads and writes a list of structures. */
public final class StructureList {
  public static final int MOST_ROWS = 20_000;

  private static final Column ID =
      Column.required("id", "structure_id", "code", "構造物ID", "構造物番号", "管理番号", "番号", "コード");
  private static final Column NAME = Column.optional("name", "structure_name", "名称", "構造物名", "名前");
  private static final Column LINE = Column.required(AssetCells.LINE);
  private static final Column KM_FROM = Column.required(AssetCells.KM_FROM).in(Units.KILOMETRES);
  private static final Column KM_TO = Column.required(AssetCells.KM_TO).in(Units.KILOMETRES);
  private static final Column TEAM = Column.optional("team", "team_id", "担当", "担当班", "点検班", "班");
  private static final Column SPOT_CHECK_KINE = Column.optional("spot_check_kine");
  private static final Column FULL_LINE_KINE = Column.optional("full_line_kine", "walk_kine");
  private static final Column SPOT_CHECK_GAL = Column.optional("spot_check_gal");
  private static final Column FULL_LINE_GAL = Column.optional("full_line_gal", "walk_gal");

  private StructureList() {}

  /** Reads the list, and refuses it if a structure does not fit the railway of the rules. */
  public static Imported<List<Structure>> read(String source, byte[] bytes, AssetRules rules) {
    Table table =
        Table.read(
            source,
            Archives.single(source, bytes),
            ID,
            NAME,
            AssetCells.KIND,
            LINE,
            KM_FROM,
            KM_TO,
            TEAM,
            SPOT_CHECK_KINE,
            FULL_LINE_KINE,
            SPOT_CHECK_GAL,
            FULL_LINE_GAL);
    Imported<List<Structure>> read =
        AssetCells.items(
            source,
            table,
            MOST_ROWS,
            row -> rules.checked(row.place(), structure(row)),
            Structure::id);
    List<Phrase> notes = new ArrayList<>(read.notes());
    long reversed =
        table
            .rows()
            .filter(row -> AssetCells.kilometre(row, KM_TO) < AssetCells.kilometre(row, KM_FROM))
            .count();
    if (reversed > 0) {
      notes.add(Phrase.of("structure.reversed", reversed));
    }
    List<String> unread =
        table.others().stream().map(table::heading).filter(name -> !name.isBlank()).toList();
    if (!unread.isEmpty()) {
      // A misspelt bound would otherwise be lost without a word.
      notes.add(Phrase.of("structure.unread", unread));
    }
    return new Imported<>(read.value(), notes);
  }

  public static byte[] write(List<Structure> structures) {
    CsvWriter csv =
        new CsvWriter(
            "id",
            "name",
            "kind",
            "line",
            "km_from",
            "km_to",
            "team",
            "spot_check_kine",
            "full_line_kine",
            "spot_check_gal",
            "full_line_gal");
    for (Structure one : structures) {
      Structure.OwnBounds own = one.bounds();
      csv.row(
          one.id(),
          one.name(),
          one.kind().wireName(),
          one.line(),
          one.kmFrom(),
          one.kmTo(),
          one.team(),
          own.spotCheckKine(),
          own.fullLineKine(),
          own.spotCheckGal(),
          own.fullLineGal());
    }
    return csv.bytes();
  }

  private static Structure structure(Row row) {
    String id = AssetCells.requiredText(row, ID);
    return new Structure(
        id,
        row.isBlank(NAME) ? id : AssetCells.text(row, NAME),
        AssetCells.kind(row),
        AssetCells.requiredText(row, LINE),
        AssetCells.kilometre(row, KM_FROM),
        AssetCells.kilometre(row, KM_TO),
        AssetCells.isEmpty(row, TEAM) ? null : AssetCells.text(row, TEAM),
        new Structure.OwnBounds(
            AssetCells.kine(row, SPOT_CHECK_KINE),
            AssetCells.kine(row, FULL_LINE_KINE),
            AssetCells.gal(row, SPOT_CHECK_GAL),
            AssetCells.gal(row, FULL_LINE_GAL)));
  }
}
