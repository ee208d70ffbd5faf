package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.quakebrake.analysis.scenario.GroundScatter;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.synthetic.RupturePlane;

/**
 * Draws the earthquakes on which a network is tried. A source that is likelier to matter gets more
 * of them, each with less weight. They do not depend on the stations, so that two networks are
 * tried on the very same earthquakes.
 */
final class EarthquakeDraws {
  private static final int TRIALS = 40_000;
  private static final int MOST_OF_A_SOURCE = 4000;

  /** A catalogued earthquake recurs about this far from where it was. */
  private static final double BLUR_KM = 10;

  /** Not even the worst luck stops a train when the usual peak is this far under the limit. */
  private static final double HARMLESS = 1.4;

  private static final double TRENCH_MAGNITUDE = 7.8;
  private static final double MOST_DEVIATIONS = 2;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final GroundMotion motion;
  private final double eventScatter;
  private final List<PlannedSegment> segments;
  private final List<Position> track;

  EarthquakeDraws(Settings settings, List<PlannedSegment> segments) {
    this.segments = segments;
    motion = new GroundMotion(settings);
    eventScatter = settings.get(ShakingSettings.EVENT_SCATTER);
    track = PlannedSegment.track(segments);
  }

  List<DrawnEarthquake> of(List<RatedSource> sources) {
    double[] worth = sources.stream().mapToDouble(this::worth).toArray();
    double all = Arrays.stream(worth).sum();
    List<DrawnEarthquake> trials = new ArrayList<>();
    for (int index = 0; index < worth.length; index++) {
      if (worth[index] > 0) {
        int count = (int) Math.min(MOST_OF_A_SOURCE, Math.ceil(TRIALS * worth[index] / all));
        draw(index, sources.get(index), count, trials);
      }
    }
    return trials;
  }

  private double worth(RatedSource source) {
    DrawnEarthquake usual =
        new DrawnEarthquake(0, 0, source.scenario().fault(), DrawnEarthquake.Luck.NONE, motion);
    double nearerKm = BLUR_KM + usual.fault.lengthKm() / 2;
    double excess = Double.NEGATIVE_INFINITY;
    for (PlannedSegment segment : segments) {
      double km = Double.POSITIVE_INFINITY;
      double logGain = Double.NEGATIVE_INFINITY;
      for (PlanPlaces.Place place : segment.places()) {
        km = Math.min(km, usual.epicentralKm(place));
        logGain = Math.max(logGain, place.logGain());
      }
      excess =
          Math.max(
              excess, usual.logUsual(Math.max(0, km - nearerKm)) + logGain - segment.logLimit());
    }
    return excess < -HARMLESS
        ? 0
        : source.perYear() * Math.sqrt(NORMAL.cumulativeProbability((excess + 0.3) / 0.4));
  }

  private void draw(int index, RatedSource source, int count, List<DrawnEarthquake> trials) {
    Scenario scenario = source.scenario();
    SplittableRandom random =
        GroundScatter.random(
            Math.round(scenario.magnitude() * 100 + scenario.depthKm() * 10_000),
            GroundScatter.key(scenario.epicentre()));
    boolean laid = source.added() || scenario.magnitude() >= TRENCH_MAGNITUDE;
    double strikeDeg = laid ? scenario.broadsideTo(track).fault().strikeDeg() : 0;
    for (int trial = 0; trial < count; trial++) {
      double strayKm = source.added() ? 0 : BLUR_KM * Math.sqrt(2 * random.nextExponential());
      RupturePlane fault =
          new RupturePlane(
              scenario.epicentre().moved(random.nextDouble(360), strayKm),
              scenario.depthKm(),
              scenario.magnitude(),
              laid ? strikeDeg : random.nextDouble(180));
      // Each trial takes its own slice of the range of strengths, so few of them cover it.
      double strength = NORMAL.inverseCumulativeProbability((trial + random.nextDouble()) / count);
      DrawnEarthquake.Luck luck =
          new DrawnEarthquake.Luck(
              eventScatter * bounded(strength),
              bounded(random.nextGaussian()),
              random.nextInt(PlanPlaces.PATTERNS),
              random.nextInt(PlanPlaces.PATTERNS));
      trials.add(new DrawnEarthquake(index, source.perYear() / count, fault, luck, motion));
    }
  }

  private static double bounded(double deviations) {
    return Math.max(-MOST_DEVIATIONS, Math.min(MOST_DEVIATIONS, deviations));
  }
}
