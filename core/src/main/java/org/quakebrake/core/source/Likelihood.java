package org.quakebrake.core.source;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

/**
 * How well a trial hypocentre explains the onsets, S-P times, directions and distances that the
 * stations report, and the silence of the others. Every term has a floor, so that one wrong reading
 * costs a fixed amount however wrong it is.
 */
final class Likelihood {
  /** The verdict on one trial, with the origin time that suits it best. */
  record Fit(double likelihood, double originS) {}

  private static final double STRAY_ONSET = 0.05;
  private static final double STEEPNESS_ERROR = 0.6;
  private static final double ONSET_IS_S = 0.1;
  private static final double STRAY_S = 0.3;
  private static final double STRAY_AZIMUTH = 0.08;
  private static final double MISSED_WAVE = 0.4;
  private static final double SPEED_ERROR = 0.045;
  private static final double S_LAG_ERROR = 0.12;
  private static final double HOME_ERROR_FACTOR = 2;
  private static final double NEAREST_KM = 5;

  /** The earliest picks are the clearest: they fix the origin time and give their distances. */
  private static final int LEADING = 5;

  /**
   * Silence counts only this long past the last onset, as a weak wave triggers nobody farther out.
   */
  private static final double SILENCE_PAST_ONSETS_S = 1.5;

  private record Reading(
      Plane.Point place,
      double onsetS,
      double errorS,
      double sLagS,
      double distanceKm,
      Plane.@Nullable Point direction) {}

  private record Silence(Plane.Point place, double untilS) {}

  private final TravelTimes times;
  private final Reading[] readings;
  private final Silence[] silences;
  private final double distanceError;
  private final double azimuthVariance;
  private final double[] distancesKm;
  private final double[] travelsS;
  private final double[] origins;

  Likelihood(
      Settings settings,
      TravelTimes times,
      Plane plane,
      List<Pick> picks,
      List<UntriggeredStations.Quiet> quiet) {
    this.times = times;
    readings = picks.stream().map(pick -> read(settings, plane, pick)).toArray(Reading[]::new);
    double horizonS = readings[readings.length - 1].onsetS() + SILENCE_PAST_ONSETS_S;
    silences =
        quiet.stream()
            .map(
                one ->
                    new Silence(
                        plane.point(one.position()),
                        Math.min(horizonS, plane.seconds(one.until()))))
            .toArray(Silence[]::new);
    distanceError = settings.get(NetworkSettings.DISTANCE_ERROR);
    azimuthVariance = Math.pow(Math.toRadians(settings.get(NetworkSettings.AZIMUTH_ERROR_DEG)), 2);
    distancesKm = new double[readings.length];
    travelsS = new double[readings.length];
    origins = new double[Math.max(Math.min(LEADING, readings.length), readings.length / 2)];
  }

  private static Reading read(Settings settings, Plane plane, Pick pick) {
    StationEstimate estimate = pick.estimate();
    Double azimuthDeg = estimate == null ? null : estimate.backAzimuthDeg();
    Instant sArrival = pick.detection().sArrival();
    boolean home = pick.station().role() == Station.Role.HOME;
    return new Reading(
        plane.point(pick.position()),
        plane.seconds(pick.onset()),
        settings.get(NetworkSettings.ONSET_ERROR_S) * (home ? HOME_ERROR_FACTOR : 1),
        sArrival == null ? 0 : Seconds.between(pick.onset(), sArrival),
        estimate == null ? 0 : Math.max(NEAREST_KM, estimate.distanceKm()),
        azimuthDeg == null ? null : Plane.Point.towards(Math.toRadians(azimuthDeg), 1));
  }

  /** Judges a trial that stands for a whole cell, across which times differ by {@code blurS}. */
  Fit at(Plane.Point epicentre, double depthKm, double blurS) {
    for (int i = 0; i < readings.length; i++) {
      distancesKm[i] = epicentre.distanceKm(readings[i].place());
      travelsS[i] = times.p(distancesKm[i], depthKm);
    }
    double originS = origin(blurS);
    double likelihood = distances();
    for (int i = 0; i < readings.length; i++) {
      likelihood *= onset(i, originS, blurS) * sLag(i, blurS) * direction(i, epicentre, depthKm);
    }
    for (Silence silence : silences) {
      double overdueS =
          silence.untilS() - originS - times.p(epicentre.distanceKm(silence.place()), depthKm);
      if (overdueS > 0) {
        likelihood *=
            MISSED_WAVE + (1 - MISSED_WAVE) * bell(overdueS * overdueS / (0.25 + blurS * blurS));
      }
    }
    return new Fit(likelihood, originS);
  }

  /** The median of the earlier picks' origin times, moved to the mean of all that agree with it. */
  private double origin(double blurS) {
    for (int i = 0; i < origins.length; i++) {
      origins[i] = readings[i].onsetS() - travelsS[i];
    }
    Arrays.sort(origins);
    double median = origins[(origins.length - 1) / 2];
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < readings.length; i++) {
      double residual = readings[i].onsetS() - travelsS[i] - median;
      double weight = bell(residual * residual / (4 * variance(i, blurS)));
      sum += weight * residual;
      weights += weight;
    }
    return median + sum / weights;
  }

  private double variance(int i, double blurS) {
    double lateBy = SPEED_ERROR * Math.max(0, readings[i].onsetS());
    return readings[i].errorS() * readings[i].errorS() + lateBy * lateBy + blurS * blurS;
  }

  private double onset(int i, double beganS, double blurS) {
    double variance = variance(i, blurS);
    double afterP = readings[i].onsetS() - beganS - travelsS[i];
    double afterS = afterP - (times.ratio() - 1) * travelsS[i];
    return STRAY_ONSET
        + Math.max(
            bell(afterP * afterP / variance),
            ONSET_IS_S * bell(afterS * afterS / (1 + 3 * variance)));
  }

  private double sLag(int i, double blurS) {
    double lagS = readings[i].sLagS();
    if (lagS == 0) {
      return 1;
    }
    double residual = lagS - (times.ratio() - 1) * travelsS[i];
    double error = readings[i].errorS() + S_LAG_ERROR * lagS + blurS;
    return STRAY_S + bell(residual * residual / (error * error));
  }

  private double direction(int i, Plane.Point epicentre, double depthKm) {
    Plane.Point seen = readings[i].direction();
    if (seen == null) {
      return 1;
    }
    Plane.Point place = readings[i].place();
    double km = Math.max(distancesKm[i], 0.1);
    double cosine =
        (seen.east() * (epicentre.east() - place.east())
                + seen.north() * (epicentre.north() - place.north()))
            / km;
    // A wave that comes up steeply shows little of its direction.
    double steepness = STEEPNESS_ERROR * depthKm / km;
    double variance = azimuthVariance * (1 + steepness * steepness);
    return STRAY_AZIMUTH
        + bell(2 * (1 - cosine) / variance) * Math.sqrt(azimuthVariance / variance);
  }

  /** One term for all the distances, because half of their error is the earthquake's own. */
  private double distances() {
    double ratios = 1;
    int count = 0;
    for (int i = 0; i < Math.min(LEADING, readings.length); i++) {
      if (readings[i].distanceKm() > 0) {
        ratios *= Math.max(NEAREST_KM, distancesKm[i]) / readings[i].distanceKm();
        count++;
      }
    }
    if (count == 0) {
      return 1;
    }
    double mean = Math.log10(ratios) / count;
    return Math.exp(-mean * mean / (distanceError * distanceError * (1 + 1.0 / count)));
  }

  /** A bell curve of a squared, standardised error, with longer tails than the normal one. */
  private static double bell(double squared) {
    double root = 1 / (1 + squared / 6);
    return root * root * root;
  }
}
