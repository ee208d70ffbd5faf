package org.quakebrake.core.shaking;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.source.SourceEstimate;

/**
 * How far one station's final peak lies, or will lie, above the source's prediction.
 *
 * @param error the standard deviation with which that is known
 * @param atLeast whether it is only a lower bound
 * @param measured whether it rests on shaking that S has brought, and not on the P wave
 * @param terms the station's share in each of the trend's terms
 */
record StationDeparture(
    TrackGrid.Seismometer station,
    StationShaking seen,
    double value,
    double error,
    boolean atLeast,
    boolean measured,
    double[] terms) {
  /** A P wave's prediction is made to err high, by this much. */
  private static final double FORECAST_BIAS = 0.2;

  /** Its error at one station, and the error that all stations of an earthquake share. */
  private static final double FORECAST_ERROR = 0.25;

  private static final double SHARED_FORECAST_ERROR = 0.2;

  /** A peak that may still grow usually ends this much higher. */
  private static final double STILL_TO_COME = 0.1;

  private static final double MEASURING_ERROR = 0.01;

  /** Weaker shaking is lost in the noise of an accelerometer beside a railway. */
  private static final double LOG_NOISE_GAL = Math.log10(0.5);

  /** The strong waves trail S by this much for each kilometre. */
  static final double TRAILING_S_PER_KM = 0.03;

  /** A peak counts as passed when it has not risen for this long. */
  private static final double STEADY_S = 3;

  /** No location's error puts a P wave this much too late. */
  private static final double STRAY_S = 5;

  /** Without a location, S may come this long after P: the source may be 200 km away. */
  private static final double UNLOCATED_LAG_S = 25;

  /** What a station says, if anything. It also notes on {@code seen} how far its waves have got. */
  static @Nullable StationDeparture of(
      TrackGrid grid,
      SourceTrend trend,
      Instant zero,
      TrackGrid.Seismometer station,
      StationShaking seen) {
    double[] terms = new double[SourceTrend.TERMS];
    double predicted = trend.predict(station.ground(), terms);
    double ripeS = stage(grid, trend, zero, station, seen);
    double peak = Math.log10(Math.max(seen.peakGal, 1e-3));
    boolean located = trend.source().stations() != 1;
    if (!seen.hasTriggered()
        && (predicted < LOG_NOISE_GAL || (peak > predicted && !(located && seen.heardS > ripeS)))) {
      return null;
    }
    if (seen.passed) {
      return new StationDeparture(
          station, seen, peak - predicted, MEASURING_ERROR, seen.clipped, true, terms);
    }
    double forecast = Math.log10(Math.max(seen.forecastGal, 1e-3)) - FORECAST_BIAS;
    boolean foretold = forecast > peak + STILL_TO_COME;
    terms[SourceTrend.P_WAVE_TERM] = foretold ? SHARED_FORECAST_ERROR : 0;
    // A P wave that is younger than the rupture has not shown it all.
    boolean young = located && seen.heardS < ripeS;
    return new StationDeparture(
        station,
        seen,
        Math.max(forecast, peak + STILL_TO_COME) - predicted,
        FORECAST_ERROR,
        young || seen.forecastGal == 0 || seen.clipped,
        !foretold && seen.heardS >= seen.expectedS,
        terms);
  }

  /** Works out where the waves are at a station, and gives the time at which its P wave is ripe. */
  private static double stage(
      TrackGrid grid,
      SourceTrend trend,
      Instant zero,
      TrackGrid.Seismometer station,
      StationShaking seen) {
    SourceEstimate source = trend.source();
    double km = trend.epicentralKm(station.ground());
    double originS = Seconds.between(zero, source.origin());
    double pS = originS + grid.times().p(km, source.depthKm());
    seen.expectedS = originS + grid.times().s(km, source.depthKm());
    double lastsS = FaultLine.usualS(source.magnitude());
    double farKm = km + source.uncertaintyKm();
    double lagS = grid.times().s(farKm, source.depthKm()) - grid.times().p(farKm, source.depthKm());
    double onsetS = seen.hasTriggered() ? seen.onsetS : pS;
    double latestS = Math.max(pS, Math.min(onsetS, seen.expectedS)) + lagS;
    if (!Double.isNaN(seen.pickedS)) {
      latestS = Math.max(latestS, seen.pickedS);
    } else if (source.stations() == 1 || source.stations() == 2) {
      latestS = Math.max(latestS, onsetS + UNLOCATED_LAG_S);
    }
    double passedS = Math.max(latestS + lastsS + TRAILING_S_PER_KM * km, seen.roseAtS + STEADY_S);
    seen.passed = seen.heardS >= passedS && seen.unbrokenFromS <= seen.expectedS + 1;
    // A trigger long before the P wave was another earthquake's, and foretells nothing of this one.
    double ripeS = onsetS < pS - STRAY_S ? passedS : onsetS + lastsS / 2;
    seen.nextStageS =
        seen.heardS < ripeS ? ripeS : seen.heardS < passedS ? passedS : Double.POSITIVE_INFINITY;
    return ripeS;
  }

  /** The variance of what is the station's alone. */
  double ownVariance() {
    return Math.pow(station.ground().scatter(), 2) + error * error;
  }
}
