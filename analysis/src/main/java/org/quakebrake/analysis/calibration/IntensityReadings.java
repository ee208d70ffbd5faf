package org.quakebrake.analysis.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** Reads a table of instrumental JMA intensities: one row for each station in each earthquake. */
public final class IntensityReadings {
  private static final Column EVENT = Column.required("event");
  private static final Column MAGNITUDE = Column.required("magnitude", "mag");
  private static final Column DEPTH = Column.required("depth_km", "depth");
  private static final Column DISTANCE = Column.required("epicentral_km", "distance_km");
  private static final Column INTENSITY = Column.required("intensity");
  private static final Column LATITUDE = Column.optional("latitude", "lat");
  private static final Column LONGITUDE = Column.optional("longitude", "lon");
  private static final Column HYPOCENTRES = Column.optional("hypocentres");

  private IntensityReadings() {}

  /** Without the rows that have no intensity, or in which several earthquakes are mixed. */
  public static List<RecordedPeak> read(Path file) {
    String source = file.toString();
    List<RecordedPeak> peaks = new ArrayList<>();
    for (Row row :
        Table.read(
            source,
            Archives.single(source, Limits.read(file)),
            EVENT,
            MAGNITUDE,
            DEPTH,
            DISTANCE,
            INTENSITY,
            LATITUDE,
            LONGITUDE,
            HYPOCENTRES)) {
      row.checkWidth();
      if (!row.isBlank(INTENSITY) && (row.isBlank(HYPOCENTRES) || row.number(HYPOCENTRES) <= 1)) {
        peaks.add(peak(row));
      }
    }
    return peaks;
  }

  private static RecordedPeak peak(Row row) {
    double magnitude = row.number(MAGNITUDE, -2, 10);
    return new RecordedPeak(
        row.requiredText(EVENT),
        magnitude,
        row.number(DEPTH, -10, 800),
        row.number(DISTANCE, 0, 20_000),
        row.isBlank(LATITUDE) && row.isBlank(LONGITUDE)
            ? null
            : new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180)),
        (row.number(INTENSITY, -5, 8) - GroundMotion.intensityAtOneGal(magnitude)) / 2,
        true);
  }
}
