package org.quakebrake.core.shaking;

import static org.quakebrake.core.shaking.SourceTrend.TERMS;

import java.util.List;

/**
 * What all the stations together say of the trend's terms: a Bayesian regression. Stations in one
 * square of the map share their path's error, so that a dense cluster counts as little more than
 * one station.
 */
final class TrendCorrection {
  /** The precision's Cholesky factor. */
  private final double[][] lower = new double[TERMS][TERMS];

  private final double[] sizes = new double[TERMS];

  TrendCorrection(TrackGrid grid, List<StationDeparture> departures) {
    double[] right = new double[TERMS];
    // For each square: the weighted sums of the terms, of the departures, and of 1.
    double[][] sums = new double[grid.cells()][];
    for (StationDeparture departure : departures) {
      int cell = departure.station().cell();
      if (sums[cell] == null) {
        sums[cell] = new double[TERMS + 2];
      }
      double weight = 1 / departure.ownVariance();
      add(departure.terms(), departure.value(), weight, right);
      for (int i = 0; i < TERMS; i++) {
        sums[cell][i] += weight * departure.terms()[i];
      }
      sums[cell][TERMS] += weight * departure.value();
      sums[cell][TERMS + 1] += weight;
    }
    for (double[] sum : sums) {
      if (sum != null) {
        add(sum, sum[TERMS], -1 / (1 / grid.pathVariance() + sum[TERMS + 1]), right);
      }
    }
    for (int i = 0; i < TERMS; i++) {
      lower[i][i] += 1;
    }
    Cholesky.factorise(lower, TERMS);
    Cholesky.solve(lower, TERMS, right);
    for (int i = TERMS - 1; i >= 0; i--) {
      double rest = right[i];
      for (int later = i + 1; later < TERMS; later++) {
        rest -= lower[later][i] * sizes[later];
      }
      sizes[i] = rest / lower[i][i];
    }
  }

  /** How much to add at a place with these terms. */
  double at(double[] terms) {
    return Cholesky.dot(sizes, terms, TERMS);
  }

  /** The variance of that. It overwrites {@code terms}. */
  double variance(double[] terms) {
    Cholesky.solve(lower, TERMS, terms);
    return Cholesky.dot(terms, terms, TERMS);
  }

  private void add(double[] terms, double value, double weight, double[] right) {
    for (int i = 0; i < TERMS; i++) {
      right[i] += weight * terms[i] * value;
      for (int j = 0; j <= i; j++) {
        lower[i][j] += weight * terms[i] * terms[j];
      }
    }
  }
}
