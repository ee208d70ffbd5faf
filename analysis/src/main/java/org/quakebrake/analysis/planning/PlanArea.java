package org.quakebrake.analysis.planning;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.quakebrake.core.geo.Position;

/**
 * A rectangle of nearly square cells around a railway. Rows count from the north, and columns from
 * the west; it may cross the date line.
 *
 * @param rowDeg the height of a cell
 * @param columnDeg its width
 */
public record PlanArea(
    double north, double west, double rowDeg, double columnDeg, int rows, int columns) {
  private static final double KM_A_DEGREE = Math.toRadians(Position.EARTH_RADIUS_KM);

  static PlanArea around(List<Position> places, double marginKm, double cellKm) {
    double first = places.get(0).longitude();
    DoubleSummaryStatistics latitudes =
        places.stream().mapToDouble(Position::latitude).summaryStatistics();
    DoubleSummaryStatistics longitudes =
        places.stream()
            .mapToDouble(place -> first + Math.IEEEremainder(place.longitude() - first, 360))
            .summaryStatistics();
    double narrowing =
        Math.max(0.1, Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2)));
    double marginDeg = marginKm / KM_A_DEGREE;
    double rowDeg = cellKm / KM_A_DEGREE;
    double north = Math.min(90, latitudes.getMax() + marginDeg);
    double south = Math.max(-89, latitudes.getMin() - marginDeg);
    double wideDeg = longitudes.getMax() - longitudes.getMin() + 2 * marginDeg / narrowing;
    return new PlanArea(
        north,
        longitudes.getMin() - marginDeg / narrowing,
        rowDeg,
        rowDeg / narrowing,
        (int) Math.ceil((north - south) / rowDeg),
        (int) Math.ceil(wideDeg * narrowing / rowDeg));
  }

  Position centre(int row, int column) {
    return rounded(
        new Position(
            north - (row + 0.5) * rowDeg,
            Math.IEEEremainder(west + (column + 0.5) * columnDeg, 360)));
  }

  /** To a thousandth of a degree. */
  static Position rounded(Position place) {
    return new Position(
        Math.rint(1000 * place.latitude()) / 1000, Math.rint(1000 * place.longitude()) / 1000);
  }

  double cellKm() {
    return rowDeg * KM_A_DEGREE;
  }

  /** In cells from the northern edge. */
  double down(double latitude) {
    return (north - latitude) / rowDeg;
  }

  /** In cells from the western edge, the shorter way round the earth. */
  double across(double longitude) {
    double middle = west + columns * columnDeg / 2;
    return columns / 2.0 + Math.IEEEremainder(longitude - middle, 360) / columnDeg;
  }
}
