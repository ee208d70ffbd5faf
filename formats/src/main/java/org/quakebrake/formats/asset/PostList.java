package org.quakebrake.formats.asset;

import java.util.List;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** Reads and writes a list of surveyed kilometre posts. */
public final class PostList {
  public static final int MOST_ROWS = 20_000;

  private static final Column LINE = Column.required(AssetCells.LINE);
  private static final Column KM =
      Column.required(
              "km", "kilometre", "kilometer", "post", "kilometre_post", "chainage", "キロ程", "距離標")
          .in(Units.KILOMETRES);

  private PostList() {}

  /** Reads the list, and refuses it if it names a line that the railway of the rules lacks. */
  public static Imported<List<KilometrePost>> read(String source, byte[] bytes, AssetRules rules) {
    Table table =
        Table.read(
            source,
            Archives.single(source, bytes),
            LINE,
            KM,
            AssetCells.LATITUDE,
            AssetCells.LONGITUDE);
    return AssetCells.items(
        source, table, MOST_ROWS, row -> rules.checked(row.place(), post(row)), KilometrePost::id);
  }

  public static byte[] write(List<KilometrePost> posts) {
    CsvWriter csv = new CsvWriter("line", "km", "latitude", "longitude");
    posts.forEach(
        post ->
            csv.row(
                post.line(), post.km(), post.position().latitude(), post.position().longitude()));
    return csv.bytes();
  }

  private static KilometrePost post(Row row) {
    return new KilometrePost(
        AssetCells.requiredText(row, LINE),
        AssetCells.kilometre(row, KM),
        AssetCells.position(row));
  }
}
