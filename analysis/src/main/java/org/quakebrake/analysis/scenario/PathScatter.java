package org.quakebrake.analysis.scenario;

import java.util.SplittableRandom;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;

/**
 * A seeded standard normal number for every place, whose correlation falls to 1/e over a given
 * distance. It is a sum of plane waves, so a place's value does not depend on which others are
 * asked for.
 */
public final class PathScatter {
  private static final int WAVES = 48;

  private final UnitVector[] directions = new UnitVector[WAVES];
  private final double[] wavenumbers = new double[WAVES];
  private final double[] phases = new double[WAVES];

  public PathScatter(SplittableRandom random, double correlationKm) {
    for (int wave = 0; wave < WAVES; wave++) {
      directions[wave] =
          UnitVector.of(
              new Position(
                  Math.toDegrees(Math.asin(random.nextDouble(-1, 1))),
                  random.nextDouble(-180, 180)));
      // An exponential correlation has a Cauchy spectrum: a normal vector over a normal number.
      double length =
          Math.hypot(
              Math.hypot(random.nextGaussian(), random.nextGaussian()), random.nextGaussian());
      wavenumbers[wave] =
          Position.EARTH_RADIUS_KM
              / correlationKm
              * length
              / Math.max(1e-3, Math.abs(random.nextGaussian()));
      phases[wave] = random.nextDouble(2 * Math.PI);
    }
  }

  public double at(UnitVector place) {
    double sum = 0;
    for (int wave = 0; wave < WAVES; wave++) {
      sum += Math.cos(wavenumbers[wave] * directions[wave].dot(place) + phases[wave]);
    }
    return sum * Math.sqrt(2.0 / WAVES);
  }
}
