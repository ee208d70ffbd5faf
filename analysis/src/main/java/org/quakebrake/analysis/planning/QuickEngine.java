package org.quakebrake.analysis.planning;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.TravelTimes;
import org.quakebrake.core.synthetic.RupturePlane;

/**
 * When the engine would stop a segment, by formulas in place of samples. It follows the engine's
 * reasons and its settings: an estimate from the first P wave, a wayside station's P wave, and
 * measured shaking. Its constants were fitted to the engine's orders in scenarios, and {@code
 * QuickEngineTest} holds the two together on others.
 *
 * <p>Each station gives its own time and the earliest counts, so one more station never delays a
 * stop. Times count from the origin, and are infinite for never. Levels are log10 of gal.
 */
final class QuickEngine {
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** A station's first verdict comes this long after the onset. */
  private static final double FIRST_WORD_S = 0.5;

  /** The level of the peak below which a station makes nothing of the P wave. */
  private static final double FAINT = -0.3;

  /** Where usual ground reaches no more than this, no station's is soft enough to pass that. */
  static final double UNSEEN = FAINT - 1;

  /** The limit for which the damage area is drawn. */
  private static final double LOG_AREA_GAL = Math.log10(40);

  /** From this chance distant track waits for no more evidence. */
  private static final double LIKELY = 0.7;

  /** The share of a place's scatter by which its P wave departs from its S wave. */
  private static final double P_SCATTER = 0.35;

  /** The scatter of the engine's prediction in the first seconds, and with S at the stations. */
  private static final double EARLY_DOUBT = 0.5;

  private static final double LATE_DOUBT = 0.35;

  // The fitted constants. An excess is a level, and a slowness a factor on a time.

  /** A wayside station's forecast, over the peak that then comes. */
  private static final double FORECAST_EXCESS = 0.27;

  private static final double P_SLOWNESS = 1.3;
  private static final double S_SLOWNESS = 2.0;

  /** The horizontal P wave, under the peak. */
  private static final double P_UNDER_S = 0.77;

  /** The peak that the first estimates predict on the track, over the usual one. */
  private static final double ESTIMATE_EXCESS = 0.08;

  private static final double ESTIMATE_ERROR = 0.2;

  /** The share of a place's scatter that those estimates foresee. */
  private static final double ESTIMATE_SEES = 0.23;

  /** The decades of time that an estimate needs for each unit of magnitude. */
  private static final double ESTIMATE_GROWTH = 0.45;

  private static final double ESTIMATE_SLOWNESS = 1.4;
  private static final double SHOWING_SLOWNESS = 1.1;

  /** From the first onset until distant track no longer waits for a second station. */
  private static final double SECOND_STATION_S = 1.0;

  /** The magnitude that draws the damage area falls short by this, and more for a great one. */
  private static final double AREA_SHORTFALL = 0.3;

  private static final double AREA_SHORTFALL_PER_MAGNITUDE = 0.3;

  /** As for the first estimates, once S has reached the stations. */
  private static final double LATE_EXCESS = 0.07;

  private static final double LATE_SEES = 0.65;
  private static final double LATE_SLOWNESS = 3.5;

  /**
   * An earthquake's waves at one place.
   *
   * @param peak the level that they reach
   * @param fromFault how much of that is owed to the fault's coming nearer than the hypocentre
   * @param faultPS when the P wave of the fault's nearest point arrives
   */
  record Waves(
      double peak,
      double fromFault,
      double pS,
      double sS,
      double faultPS,
      double faultSS,
      double riseS,
      double pulseS,
      double pExcess) {
    boolean detected() {
      return peak - fromFault >= FAINT;
    }
  }

  /**
   * What an earthquake means for one segment, whatever the stations.
   *
   * @param limitS when it first reaches its limit
   * @param sS when S reaches it
   * @param sureMagnitude the estimate that stops it without waiting for more evidence
   * @param doubtfulMagnitude the estimate that stops it once S is near
   * @param stoppedLate whether the estimate stops it once S has shown the earthquake's strength
   */
  record Exposure(
      PlannedSegment segment,
      double limitS,
      double sS,
      double sureMagnitude,
      double doubtfulMagnitude,
      boolean stoppedLate) {
    boolean strong() {
      return limitS < NEVER;
    }

    /** The warning that a stop gives; none if it comes late or never. */
    double leadS(double stopS) {
      return Math.max(0, limitS - stopS);
    }
  }

  private final TravelTimes times;
  private final double perMagnitude;
  private final double areaSlope;
  private final double areaIntercept;
  private final double areaLeastMagnitude;
  private final double areaMostKm;
  private final boolean byChance;
  private final double stopDeviations;
  private final double releaseDeviations;
  private final double likelyDeviations;
  private final double distantS;
  private final double lostPerKm;

  QuickEngine(Settings settings) {
    times = new TravelTimes(settings);
    perMagnitude = settings.get(NetworkSettings.SHAKING_MAGNITUDE);
    areaSlope = settings.get(NetworkSettings.DAMAGE_SLOPE);
    areaIntercept = settings.get(NetworkSettings.DAMAGE_INTERCEPT);
    areaLeastMagnitude = settings.get(NetworkSettings.DAMAGE_LEAST_MAGNITUDE);
    areaMostKm = settings.get(NetworkSettings.DAMAGE_MOST_KM);
    byChance = ShakingSettings.stopsByChance(settings);
    double stop = settings.get(ShakingSettings.STOP_PROBABILITY);
    stopDeviations = deviations(stop);
    releaseDeviations =
        deviations(Math.min(stop, settings.get(ShakingSettings.RELEASE_PROBABILITY)));
    likelyDeviations = deviations(Math.max(stop, LIKELY));
    distantS = settings.get(ShakingSettings.DISTANT_S);
    lostPerKm = Math.log10(2) / settings.get(NetworkSettings.CARRY_HALVING_KM);
  }

  /** Nothing at a place can bring a stop before this. */
  double earliestS(DrawnEarthquake quake, PlanPlaces.Place place) {
    return times.p(quake.epicentralKm(place), quake.fault.depthKm());
  }

  Waves waves(DrawnEarthquake quake, PlanPlaces.Place place) {
    DrawnEarthquake.Offset offset = quake.offset(place);
    double depthKm = quake.fault.depthKm();
    double usual = quake.logUsual(offset.faultKm());
    return new Waves(
        usual + place.logGain() + quake.scatter(place),
        Math.max(0, usual - quake.logUsual(offset.epicentralKm())),
        times.p(offset.epicentralKm(), depthKm),
        times.s(offset.epicentralKm(), depthKm),
        offset.brokenS() + times.p(offset.faultKm(), depthKm),
        offset.brokenS() + times.s(offset.faultKm(), depthKm),
        quake.fault.riseS(Math.max(3, quake.straightKm(offset.epicentralKm()))),
        quake.fault.pulseS(quake.straightKm(offset.faultKm())),
        P_SCATTER * quake.pScatter(place));
  }

  Exposure expose(DrawnEarthquake quake, PlannedSegment segment) {
    double limit = segment.logLimit();
    double limitS = NEVER;
    double nearestKm = Double.POSITIVE_INFINITY;
    double early = Double.NEGATIVE_INFINITY;
    double late = Double.NEGATIVE_INFINITY;
    for (PlanPlaces.Place place : segment.places()) {
      DrawnEarthquake.Offset offset = quake.offset(place);
      double usual = quake.logUsual(offset.faultKm()) + place.logGain();
      double fromHypocentre =
          offset.brokenS() == 0 ? usual : quake.logUsual(offset.epicentralKm()) + place.logGain();
      double scatter = quake.scatter(place);
      nearestKm = Math.min(nearestKm, offset.epicentralKm());
      early = Math.max(early, fromHypocentre + ESTIMATE_SEES * scatter);
      late = Math.max(late, usual + LATE_SEES * scatter);
      if (usual + scatter >= limit) {
        limitS = Math.min(limitS, reachingS(quake, waves(quake, place), limit));
      }
    }
    // The estimate at which the predicted peak is the limit. It grows by perMagnitude with each
    // unit.
    double even =
        quake.fault.magnitude()
            + (quake.luck.logStrength() + limit - early - ESTIMATE_EXCESS) / perMagnitude;
    double doubt = EARLY_DOUBT / perMagnitude;
    double area = areaMagnitude(quake, nearestKm, limit);
    return new Exposure(
        segment,
        limitS,
        times.s(nearestKm, quake.fault.depthKm()),
        byChance
            ? Math.min(
                Math.max(area, even + doubt * releaseDeviations), even + doubt * likelyDeviations)
            : area,
        byChance ? even + doubt * stopDeviations : area,
        byChance && late + LATE_EXCESS >= limit + LATE_DOUBT * stopDeviations);
  }

  /** The stop that the estimate brings, if this station is the first to see the earthquake. */
  double estimatedS(DrawnEarthquake quake, Exposure exposure, Waves first) {
    if (!first.detected()) {
      return NEVER;
    }
    double sureS = showingS(quake, first, exposure.sureMagnitude());
    if (!byChance) {
      return sureS;
    }
    double doubtfulS = showingS(quake, first, exposure.doubtfulMagnitude());
    if (exposure.stoppedLate()) {
      double lateS = first.sS() + LATE_SLOWNESS * (first.pulseS() + quake.fault.ruptureS());
      doubtfulS = Math.min(doubtfulS, lateS);
    }
    double nearS = exposure.sS() - distantS;
    return Math.min(
        Math.max(sureS, Math.min(nearS, first.pS() + SECOND_STATION_S)),
        Math.max(doubtfulS, nearS));
  }

  /** The stop that a station's own P wave or shaking brings. */
  double localS(DrawnEarthquake quake, Exposure exposure, Waves waves, PlannedStation.Link link) {
    double limit = exposure.segment().logLimit();
    if (!link.guards()) {
      return reachingS(quake, waves, limit + lostPerKm * link.km());
    }
    double forecast = waves.peak() + waves.pExcess() + FORECAST_EXCESS;
    return Math.min(
        reachingS(quake, waves, limit),
        Math.max(waves.pS() + FIRST_WORD_S, growingS(quake, waves, forecast - limit)));
  }

  /** When the shaking reaches a level: in the S wave, or, if it is far stronger, in the P wave. */
  private static double reachingS(DrawnEarthquake quake, Waves waves, double level) {
    double excess = waves.peak() - level;
    if (excess < 0) {
      return NEVER;
    }
    double peakingS = S_SLOWNESS * RupturePlane.PEAK_SHARE * waves.pulseS();
    double sS =
        excess >= waves.fromFault()
            ? waves.sS() + peakingS * Math.pow(10, 2 * (waves.fromFault() - excess))
            : waves.sS()
                + peakingS
                + Math.max(0, waves.faultSS() - waves.sS()) * (1 - excess / waves.fromFault());
    return Math.min(sS, growingS(quake, waves, excess - P_UNDER_S));
  }

  /** When the P wave comes within {@code excess} of its full level. */
  private static double growingS(DrawnEarthquake quake, Waves waves, double excess) {
    if (excess < 0) {
      return NEVER;
    }
    double riseS = P_SLOWNESS * waves.riseS();
    return excess >= waves.fromFault()
        ? waves.pS() + riseS * Math.pow(10, (waves.fromFault() - excess) / quake.fault.risePower())
        : waves.pS()
            + riseS
            + Math.max(0, waves.faultPS() - waves.pS()) * (1 - excess / waves.fromFault());
  }

  /** When the estimate has grown to a magnitude. A short window cannot show a great one. */
  private double showingS(DrawnEarthquake quake, Waves first, double magnitude) {
    double spare =
        quake.fault.magnitude()
            + (quake.luck.logStrength() + ESTIMATE_ERROR * quake.luck.misjudged()) / perMagnitude
            - magnitude;
    if (spare < 0) {
      return NEVER;
    }
    double grownS = ESTIMATE_SLOWNESS * first.riseS() * Math.pow(10, -ESTIMATE_GROWTH * spare);
    double shownS = SHOWING_SLOWNESS * Math.pow(10, (magnitude - 6) / 2);
    return first.pS() + Math.max(FIRST_WORD_S, Math.max(grownS, shownS));
  }

  /** The magnitude whose damage area reaches so far, as the P wave must show it. */
  private double areaMagnitude(DrawnEarthquake quake, double km, double limit) {
    if (km > areaMostKm) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(areaLeastMagnitude, (Math.log10(Math.max(1, km)) - areaIntercept) / areaSlope)
        + (limit - LOG_AREA_GAL) / perMagnitude
        + AREA_SHORTFALL
        + AREA_SHORTFALL_PER_MAGNITUDE * Math.max(0, quake.fault.magnitude() - 6);
  }

  private static double deviations(double chance) {
    return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(chance);
  }
}
