package org.quakebrake.formats.asset;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** Reads and writes a list of teams, with their depots and districts. */
public final class TeamList {
  public static final int MOST_ROWS = 1000;

  private static final Column ID =
      Column.required("id", "team_id", "team", "code", "班ID", "班コード", "番号", "コード");
  private static final Column NAME = Column.optional("name", "team_name", "名称", "班名", "名前");
  private static final Column DEPOT = Column.optional("depot", "depot_name", "基地", "保守基地", "拠点");
  private static final Column LINE = Column.optional(AssetCells.LINE);
  private static final Column KM_FROM = Column.optional(AssetCells.KM_FROM).in(Units.KILOMETRES);
  private static final Column KM_TO = Column.optional(AssetCells.KM_TO).in(Units.KILOMETRES);

  private TeamList() {}

  /** Reads the list, and refuses it if a district does not fit the railway of the rules. */
  public static Imported<List<Team>> read(String source, byte[] bytes, AssetRules rules) {
    Table table =
        Table.read(
            source,
            Archives.single(source, bytes),
            ID,
            NAME,
            DEPOT,
            AssetCells.LATITUDE,
            AssetCells.LONGITUDE,
            LINE,
            KM_FROM,
            KM_TO);
    return AssetCells.items(
        source, table, MOST_ROWS, row -> rules.checked(row.place(), team(row)), Team::id);
  }

  public static byte[] write(List<Team> teams) {
    CsvWriter csv =
        new CsvWriter("id", "name", "depot", "latitude", "longitude", "line", "km_from", "km_to");
    for (Team team : teams) {
      Team.District district = team.district();
      csv.row(
          team.id(),
          team.name(),
          team.depot(),
          team.position().latitude(),
          team.position().longitude(),
          district == null ? null : district.line(),
          district == null ? null : district.kmFrom(),
          district == null ? null : district.kmTo());
    }
    return csv.bytes();
  }

  private static Team team(Row row) {
    String id = AssetCells.requiredText(row, ID);
    return new Team(
        id,
        row.isBlank(NAME) ? id : AssetCells.text(row, NAME),
        AssetCells.text(row, DEPOT),
        AssetCells.position(row),
        district(row));
  }

  private static Team.@Nullable District district(Row row) {
    long given =
        Stream.of(LINE, KM_FROM, KM_TO).filter(cell -> !AssetCells.isEmpty(row, cell)).count();
    if (given == 0) {
      return null;
    }
    if (given < 3) {
      throw row.problem(Phrase.of("team.district"));
    }
    return new Team.District(
        AssetCells.text(row, LINE),
        AssetCells.kilometre(row, KM_FROM),
        AssetCells.kilometre(row, KM_TO));
  }
}
