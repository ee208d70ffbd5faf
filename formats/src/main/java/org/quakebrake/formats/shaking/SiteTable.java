package org.quakebrake.formats.shaking;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.shaking.SiteAmplification.Surveyed;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** Reads site amplification: a CSV of places, each with the factor by which its ground shakes. */
public final class SiteTable {
  private static final int MOST_ROWS = 200_000;
  private static final double LEAST_FACTOR = 0.1;
  private static final double MOST_FACTOR = 10;

  private static final Column LATITUDE = Column.required("latitude", "lat", "緯度");
  private static final Column LONGITUDE = Column.required("longitude", "lon", "lng", "経度");
  private static final Column FACTOR = Column.required("amplification", "factor", "増幅率");

  private SiteTable() {}

  /** A row without a factor says that its place is not known, and is left out. */
  public static Imported<List<Surveyed>> read(String source, byte[] bytes) {
    List<Surveyed> sites = new ArrayList<>();
    int blank = 0;
    for (Row row :
        Table.read(source, Archives.single(source, bytes), LATITUDE, LONGITUDE, FACTOR)) {
      row.checkWidth();
      if (row.isBlank(FACTOR)) {
        blank++;
      } else if (sites.size() == MOST_ROWS) {
        throw new BadInputException(source, Phrase.of("sites.tooMany", MOST_ROWS));
      } else {
        sites.add(
            new Surveyed(
                new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180)),
                row.number(FACTOR, LEAST_FACTOR, MOST_FACTOR)));
      }
    }
    if (sites.isEmpty()) {
      throw new BadInputException(source, Phrase.of("sites.none"));
    }
    return new Imported<>(
        List.copyOf(sites), blank == 0 ? List.of() : List.of(Phrase.of("sites.blank", blank)));
  }
}
