package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Traffic;

/** How missed and needless stops would trade if the on-site prediction had another threshold. */
final class TradeOff {
  private static final double LOWEST_GAL = 5;
  private static final double HIGHEST_GAL = 300;
  private static final double STEP = 1.04;

  /**
   * The highest predictions: of each strong record while a stop was still in time, and of each weak
   * one.
   */
  private final List<Double> strongGal = new ArrayList<>();

  private final List<Double> weakGal = new ArrayList<>();

  TradeOff(List<Fold> folds) {
    for (Fold fold : folds) {
      strongGal.addAll(
          fold.records().parallelStream()
              .filter(Truth::isStrong)
              .map(truth -> highestGal(truth, truth.strongS() - Outcome.LEAD_S, fold.settings()))
              .toList());
      weakGal.addAll(
          fold.records().parallelStream()
              .filter(Truth::isWeak)
              .map(truth -> highestGal(truth, Double.POSITIVE_INFINITY, fold.settings()))
              .toList());
    }
  }

  double[] missedPercent() {
    return thresholds().map(limit -> 100 - reachingPercent(strongGal, limit)).toArray();
  }

  double[] needlessPercent() {
    return thresholds().map(limit -> reachingPercent(weakGal, limit)).toArray();
  }

  private static DoubleStream thresholds() {
    return DoubleStream.iterate(LOWEST_GAL, gal -> gal <= HIGHEST_GAL, gal -> gal * STEP);
  }

  private static double reachingPercent(List<Double> predictions, double limitGal) {
    return 100.0 * predictions.stream().filter(gal -> gal >= limitGal).count() / predictions.size();
  }

  private static double highestGal(Truth truth, double untilS, Settings settings) {
    Frame samples = truth.recording().samples();
    Station station = Station.of(samples.station(), new Position(0, 0), Station.Role.WAYSIDE);
    double highest = 0;
    for (Observation observation :
        new Simulation(
                settings, List.of(station), new Segments(List.of()), Traffic.UNKNOWN, History.EMPTY)
            .observe(List.of(samples))) {
      if (observation instanceof Detection detection
          && detection.verdict() == Detection.Verdict.EARTHQUAKE
          && Seconds.between(samples.start(), detection.at()) <= untilS) {
        highest = Math.max(highest, detection.predictedGal());
      }
    }
    return highest;
  }
}
