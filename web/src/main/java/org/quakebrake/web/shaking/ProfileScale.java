package org.quakebrake.web.shaking;

import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.web.plot.Plot;

/**
 * A profile's axes: kilometres across, and acceleration upwards in powers of ten from {@value
 * #FLOOR_GAL} gal.
 */
record ProfileScale(double fromKm, double toKm, int decades) {
  static final double FLOOR_GAL = 1;
  private static final double SHORTEST_KM = 1;

  /** Room above the highest value, as a factor, for its label. */
  private static final double HEADROOM = 1.5;

  static ProfileScale covering(double fromKm, double toKm, double highestGal) {
    return new ProfileScale(
        fromKm,
        Math.max(toKm, fromKm + SHORTEST_KM),
        Math.max(1, (int) Math.ceil(Math.log10(HEADROOM * highestGal / FLOOR_GAL))));
  }

  /** Percent from the left. */
  double across(double km) {
    return hundredths(100 * (km - fromKm) / (toKm - fromKm));
  }

  /** Percent from the bottom. Anything weaker than the floor lies on it. */
  double up(double gal) {
    return hundredths(100 * Math.log10(Math.max(gal, FLOOR_GAL) / FLOOR_GAL) / decades);
  }

  void point(StringBuilder path, double km, double gal) {
    Plot.point(path, Plot.SIZE * across(km) / 100, Plot.SIZE * (100 - up(gal)) / 100);
  }

  List<Plot.Mark> ticks() {
    return Plot.ticks(fromKm, toKm, "km");
  }

  List<Plot.Mark> levels() {
    return IntStream.rangeClosed(0, decades)
        .mapToDouble(decade -> FLOOR_GAL * Math.pow(10, decade))
        .mapToObj(gal -> new Plot.Mark(Math.round(gal) + " gal", up(gal)))
        .toList();
  }

  private static double hundredths(double percent) {
    return Math.round(percent * 100) / 100.0;
  }
}
