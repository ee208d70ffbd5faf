package org.quakebrake.analysis.calibration;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Weighted least squares, in which coefficients that the data cannot tell stay near a prior. */
final class Regression {
  /** Fewer earthquakes than this would fit their own quirks. */
  static final int LEAST_EVENTS = 5;

  private static final int LEAST_ROWS = 15;

  private final Set<String> events = new HashSet<>();
  private RealMatrix normal;
  private RealVector right;
  private int rows;

  /** {@code pull} weighs the prior as that many records. The constant, which is first, is free. */
  Regression(double[] prior, double pull) {
    double[] pulls = new double[prior.length];
    Arrays.fill(pulls, 1, pulls.length, pull);
    normal = MatrixUtils.createRealDiagonalMatrix(pulls);
    right = normal.operate(new ArrayRealVector(prior));
  }

  /** Adds a row, unless one of its terms has no value. */
  void add(String event, double[] terms, double target, double weight) {
    RealVector row = new ArrayRealVector(terms);
    if (!row.isNaN() && !row.isInfinite() && Double.isFinite(target)) {
      normal = normal.add(row.outerProduct(row).scalarMultiply(weight));
      right = right.add(row.mapMultiply(weight * target));
      events.add(event);
      rows++;
    }
  }

  /** The coefficients, if there was enough to fit them to. */
  Optional<double[]> solve() {
    if (events.size() < LEAST_EVENTS || rows < LEAST_ROWS) {
      return Optional.empty();
    }
    return Optional.of(new LUDecomposition(normal).getSolver().solve(right).toArray());
  }
}
