package org.quakebrake.analysis.calibration;

import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;

/**
 * Splits what the ground-motion model leaves unexplained: between earthquakes, shared by
 * neighbours, and each site's own. The last two come from the semivariogram, which is half the mean
 * squared difference of two stations in one earthquake, by their distance.
 */
final class ScatterFit {
  private static final double BIN_KM = 5;

  /** Farther apart, stations differ by their earthquake's own decay, which is estimated live. */
  private static final int BINS = 20;

  private static final int NEIGHBOUR_BINS = 6;
  private static final int MOST_STATIONS = 300;
  private static final int LEAST_STATIONS = 5;
  private static final int LEAST_PAIRS_A_BIN = 200;

  /** The present values count as this many earthquakes, or pairs. */
  private static final double PRESENT_EVENTS = 10;

  private static final double PRESENT_PAIRS = 100;

  /** Sums of half squared differences, and their counts, by distance. */
  private static final class Semivariogram {
    final double[] sums = new double[BINS];
    final double[] pairs = new double[BINS];
  }

  private ScatterFit() {}

  static void fit(Collection<List<RecordedPeak>> events, Fitted fitted) {
    GroundMotion motion = new GroundMotion(fitted.settings());
    Semivariogram all = new Semivariogram();
    Semivariogram measured = new Semivariogram();
    double squares = 0;
    int counted = 0;
    for (List<RecordedPeak> event : events) {
      if (event.size() >= LEAST_STATIONS) {
        squares +=
            Math.pow(event.stream().mapToDouble(p -> p.excess(motion)).average().orElseThrow(), 2);
        counted++;
      }
      pair(event, motion, all, measured);
    }
    blend(ShakingSettings.EVENT_SCATTER, squares, counted, PRESENT_EVENTS, fitted);
    fitShared(all, fitted);
    fitOwn(measured, fitted);
  }

  private static void pair(
      List<RecordedPeak> event, GroundMotion motion, Semivariogram all, Semivariogram measured) {
    int step = 1 + event.size() / MOST_STATIONS;
    UnitVector[] places = new UnitVector[MOST_STATIONS];
    double[] excess = new double[MOST_STATIONS];
    int count = 0;
    for (int i = 0; i < event.size(); i += step) {
      Position station = event.get(i).station();
      if (station != null) {
        places[count] = UnitVector.of(station);
        excess[count] = event.get(i).excess(motion);
        for (int other = 0; other < count; other++) {
          int bin = (int) (places[count].chordKm(places[other]) / BIN_KM);
          double half = Math.pow(excess[count] - excess[other], 2) / 2;
          add(all, bin, half);
          add(measured, event.get(i).fromIntensity() ? BINS : bin, half);
        }
        count++;
      }
    }
  }

  private static void add(Semivariogram variogram, int bin, double half) {
    if (bin < BINS) {
      variogram.sums[bin] += half;
      variogram.pairs[bin]++;
    }
  }

  /** For each trial distance the rise is a straight line; the best line gives both values. */
  private static void fitShared(Semivariogram variogram, Fitted fitted) {
    double leastError = Double.POSITIVE_INFINITY;
    for (double km = 10; km <= 150; km += 5) {
      SimpleRegression line = new SimpleRegression();
      for (int bin = 0; bin < BINS; bin++) {
        if (variogram.pairs[bin] >= LEAST_PAIRS_A_BIN) {
          line.addData(risen(bin, km), variogram.sums[bin] / variogram.pairs[bin]);
        }
      }
      if (line.getN() > BINS * 3 / 4
          && line.getSlope() > 0
          && line.getSumSquaredErrors() < leastError) {
        leastError = line.getSumSquaredErrors();
        fitted.put(ShakingSettings.CORRELATION_KM, km);
        fitted.put(ShakingSettings.PATH_SCATTER, Math.sqrt(line.getSlope()));
      }
    }
  }

  /** Only records tell this: intensity differs less from site to site than the peak does. */
  private static void fitOwn(Semivariogram measured, Fitted fitted) {
    double shared = Math.pow(fitted.settings().get(ShakingSettings.PATH_SCATTER), 2);
    double km = fitted.settings().get(ShakingSettings.CORRELATION_KM);
    double squares = 0;
    double pairs = 0;
    for (int bin = 0; bin < NEIGHBOUR_BINS; bin++) {
      squares += measured.sums[bin] - measured.pairs[bin] * shared * risen(bin, km);
      pairs += measured.pairs[bin];
    }
    blend(ShakingSettings.SITE_SCATTER, Math.max(0, squares), pairs, PRESENT_PAIRS, fitted);
  }

  private static double risen(int bin, double correlationKm) {
    return 1 - Math.exp(-(bin + 0.5) * BIN_KM / correlationKm);
  }

  private static void blend(
      Setting<Double> scatter, double squares, double count, double present, Fitted fitted) {
    if (count > 0) {
      double variance = Math.pow(fitted.settings().get(scatter), 2);
      fitted.put(scatter, Math.sqrt((squares + present * variance) / (count + present)));
    }
  }
}
