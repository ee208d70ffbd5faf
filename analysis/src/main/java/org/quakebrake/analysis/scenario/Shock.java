package org.quakebrake.analysis.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.synthetic.RupturePlane;

/**
 * One earthquake of a scenario.
 *
 * @param afterS its origin, in seconds after the main shock's
 * @param seed chooses its scatter and its waveforms
 */
public record Shock(double afterS, RupturePlane fault, long seed) {
  private static final double FORESHOCK_PAUSE_S = 40;
  private static final double FIRST_AFTERSHOCK_S = 45;
  private static final double AFTERSHOCK_SPAN = 8;

  /** Båth's law: the largest aftershock is this much smaller than its main shock. */
  private static final double SMALLER = 1.2;

  private static final double STRAY_KM = 5;

  /**
   * The main shock with its foreshocks and aftershocks, in time order. Smaller ones are tenfold
   * commoner with each unit of magnitude, and aftershocks thin out as one over the time.
   */
  public static List<Shock> sequence(Scenario scenario, ScenarioVariation variation) {
    RupturePlane main = scenario.fault();
    List<Shock> shocks = new ArrayList<>(List.of(new Shock(0, main, variation.seed())));
    SplittableRandom before = new SplittableRandom(variation.seed()).split();
    for (int rank = 1; rank <= variation.foreshocks(); rank++) {
      double afterS = -FORESHOCK_PAUSE_S * (rank + before.nextDouble(-0.25, 0.25));
      shocks.add(smaller(afterS, main, main.epicentre(), rank + 1, before));
    }
    SplittableRandom after = new SplittableRandom(~variation.seed()).split();
    for (int rank = 1; rank <= variation.aftershocks(); rank++) {
      double afterS =
          2 * main.ruptureS() + FIRST_AFTERSHOCK_S * Math.pow(AFTERSHOCK_SPAN, after.nextDouble());
      Position place = main.at(after.nextDouble(-1, 1), after.nextDouble(-1, 1));
      shocks.add(smaller(afterS, main, place, rank, after));
    }
    shocks.sort(Comparator.comparingDouble(Shock::afterS));
    return List.copyOf(shocks);
  }

  private static Shock smaller(
      double afterS, RupturePlane main, Position near, int rank, SplittableRandom random) {
    return new Shock(
        afterS,
        new RupturePlane(
            near.moved(random.nextDouble(360), random.nextDouble(STRAY_KM)),
            main.depthKm(),
            main.magnitude() - SMALLER - Math.log10(rank),
            main.strikeDeg()),
        random.nextLong());
  }
}
