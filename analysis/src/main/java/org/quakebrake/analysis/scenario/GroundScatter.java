package org.quakebrake.analysis.scenario;

import java.util.SplittableRandom;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;

/**
 * How far each place departs from the ground-motion model in one earthquake, as log10 of the peak:
 * a part that neighbours share, and the place's own ground. A place's value depends on the seeds
 * alone, and not on which other places are asked for. Immutable.
 */
public final class GroundScatter {
  private static final int WAVES = 48;
  private static final double MOST_DEVIATIONS = 2;

  private final UnitVector[] directions = new UnitVector[WAVES];
  private final double[] wavenumbers = new double[WAVES];
  private final double[] phases = new double[WAVES];
  private final long groundSeed;
  private final double pathScatter;
  private final double siteScatter;

  /** Earthquakes with one {@code groundSeed} find the same ground. */
  public GroundScatter(long pathSeed, long groundSeed, Settings settings) {
    this.groundSeed = groundSeed;
    pathScatter = settings.get(ShakingSettings.PATH_SCATTER);
    siteScatter = settings.get(ShakingSettings.SITE_SCATTER);
    double perRadius = Position.EARTH_RADIUS_KM / settings.get(ShakingSettings.CORRELATION_KM);
    SplittableRandom random = random(pathSeed, 0);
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
      wavenumbers[wave] = perRadius * length / Math.max(1e-3, Math.abs(random.nextGaussian()));
      phases[wave] = random.nextDouble(2 * Math.PI);
    }
  }

  /** Within two standard deviations. */
  public double at(Position place) {
    UnitVector vector = UnitVector.of(place);
    double sum = 0;
    for (int wave = 0; wave < WAVES; wave++) {
      sum += Math.cos(wavenumbers[wave] * directions[wave].dot(vector) + phases[wave]);
    }
    double departure =
        pathScatter * sum * Math.sqrt(2.0 / WAVES)
            + siteScatter * random(groundSeed, key(place)).nextGaussian();
    double most = MOST_DEVIATIONS * Math.hypot(pathScatter, siteScatter);
    return Math.max(-most, Math.min(most, departure));
  }

  /** The same for places within about ten metres. */
  public static long key(Position place) {
    return Math.round(place.latitude() * 1e4) * 4_000_037 + Math.round(place.longitude() * 1e4);
  }

  /** Numbers that are unrelated for neighbouring seeds and keys. */
  public static SplittableRandom random(long seed, long key) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ key).split();
  }
}
