package org.quakebrake.core.shaking;

import static org.quakebrake.core.shaking.SourceTrend.TERMS;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Conditions the corrected trend on the stations around one place: the conditional mean and
 * variance of a multivariate normal. One instance is used for place after place.
 */
final class LocalKriging {
  private static final int MOST_STATIONS = 12;

  /**
   * A place's estimate.
   *
   * @param unexplained the share of the scatter within the earthquake that the stations leave
   */
  record LogPeak(double mean, double scatter, double unexplained) {}

  private final TrackGrid grid;
  private final SourceTrend trend;
  private final TrendCorrection correction;
  private final StationDeparture[] used = new StationDeparture[MOST_STATIONS];
  private final double[][] lower = new double[MOST_STATIONS][MOST_STATIONS];
  private final double[][] stationTerms = new double[TERMS][MOST_STATIONS];
  private final double[] residuals = new double[MOST_STATIONS];
  private final double[] links = new double[MOST_STATIONS];
  private final double[] terms = new double[TERMS];
  private int count;

  LocalKriging(TrackGrid grid, SourceTrend trend, TrendCorrection correction) {
    this.grid = grid;
    this.trend = trend;
    this.correction = correction;
  }

  /** Takes the first of these stations that have something to say. */
  void centreOn(List<TrackGrid.Seismometer> near, @Nullable StationDeparture[] byStation) {
    count = 0;
    for (int i = 0; i < near.size() && count < MOST_STATIONS; i++) {
      StationDeparture departure = byStation[near.get(i).index()];
      if (departure != null) {
        used[count] = departure;
        for (int other = 0; other < count; other++) {
          lower[count][other] =
              grid.covariance(departure.station().ground(), used[other].station().ground());
        }
        lower[count][count] = grid.pathVariance() + departure.ownVariance();
        residuals[count] = departure.value() - correction.at(departure.terms());
        for (int term = 0; term < TERMS; term++) {
          stationTerms[term][count] = departure.terms()[term];
        }
        count++;
      }
    }
    Cholesky.factorise(lower, count);
    Cholesky.solve(lower, count, residuals);
    for (double[] term : stationTerms) {
      Cholesky.solve(lower, count, term);
    }
  }

  LogPeak at(GroundPoint point) {
    for (int i = 0; i < count; i++) {
      links[i] = grid.covariance(point, used[i].station().ground());
    }
    Cholesky.solve(lower, count, links);
    double mean = trend.predict(point, terms);
    mean += correction.at(terms) + Cholesky.dot(links, residuals, count);
    for (int term = 0; term < TERMS; term++) {
      terms[term] -= Cholesky.dot(links, stationTerms[term], count);
    }
    double within = grid.pathVariance() + point.scatter() * point.scatter();
    double left = Math.max(0, within - Cholesky.dot(links, links, count));
    return new LogPeak(mean, Math.sqrt(left + correction.variance(terms)), left / within);
  }

  /** Another quantity of the stations, weighed as they were for the last place. */
  double weigh(ToDoubleFunction<StationDeparture> quantity) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = quantity.applyAsDouble(used[i]);
    }
    Cholesky.solve(lower, count, values);
    return Cholesky.dot(links, values, count);
  }
}
