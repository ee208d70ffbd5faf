package org.quakebrake.core.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Finds the things that lie near a place, also across the date line. They are kept in bands of
 * latitude, each sorted from west to east. Immutable.
 */
public final class SpatialIndex<T> {
  private static final double KM_PER_DEGREE = Math.toRadians(Position.EARTH_RADIUS_KM);
  private static final double BAND_DEGREES = 0.25;

  /** A thing, which lies wholly within {@code radiusKm} of {@code centre}. */
  private record Disc<T>(T thing, int band, double longitude, UnitVector centre, double radiusKm) {}

  private final List<Disc<T>> discs = new ArrayList<>();
  private final double widestKm;

  private SpatialIndex(List<T> things, Function<T, Position> centre, ToDoubleFunction<T> radiusKm) {
    for (T thing : things) {
      Position place = centre.apply(thing);
      discs.add(
          new Disc<>(
              thing,
              band(place.latitude()),
              place.longitude(),
              UnitVector.of(place),
              radiusKm.applyAsDouble(thing)));
    }
    discs.sort(Comparator.<Disc<T>>comparingInt(Disc::band).thenComparingDouble(Disc::longitude));
    widestKm = discs.stream().mapToDouble(Disc::radiusKm).max().orElse(0);
  }

  public static <T> SpatialIndex<T> ofPoints(List<T> things, Function<T, Position> place) {
    return new SpatialIndex<>(things, place, thing -> 0);
  }

  public static <T> SpatialIndex<T> ofWays(List<T> things, Function<T, Polyline> way) {
    return new SpatialIndex<>(
        things,
        way.andThen(line -> line.at(line.lengthKm() / 2)),
        thing -> way.apply(thing).lengthKm() / 2);
  }

  /** Exactly the points within {@code km}; of ways, those that are and some that are not. */
  public List<T> near(Position place, double km) {
    UnitVector target = UnitVector.of(place);
    double chord = UnitVector.squaredChord(km);
    List<T> found = new ArrayList<>();
    double north = (km + widestKm) / KM_PER_DEGREE;
    double east = degreesEastAndWest(place, north);
    int lastBand = band(Math.min(90, place.latitude() + north));
    for (int band = band(Math.max(-90, place.latitude() - north)); band <= lastBand; band++) {
      int end = firstFrom(band, place.longitude() + east);
      for (int i = firstFrom(band, place.longitude() - east); i < end; i++) {
        Disc<T> disc = discs.get(i);
        double limit = disc.radiusKm() == 0 ? chord : UnitVector.squaredChord(km + disc.radiusKm());
        if (disc.centre().squaredChordTo(target) <= limit) {
          found.add(disc.thing());
        }
      }
    }
    return found;
  }

  /** A little over half a circle's width. At a pole or the date line it is every longitude. */
  private static double degreesEastAndWest(Position centre, double radiusDegrees) {
    double farthest = Math.abs(centre.latitude()) + radiusDegrees;
    double east = farthest < 90 ? radiusDegrees / Math.cos(Math.toRadians(farthest)) + 1e-9 : 360;
    return Math.abs(centre.longitude()) + east < 180 ? east : Double.POSITIVE_INFINITY;
  }

  private static int band(double latitude) {
    return (int) Math.floor(latitude / BAND_DEGREES);
  }

  /** The index of the first disc that is not before this longitude of this band. */
  private int firstFrom(int band, double longitude) {
    int low = 0;
    int high = discs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Disc<T> disc = discs.get(middle);
      if (disc.band() < band || (disc.band() == band && disc.longitude() < longitude)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
