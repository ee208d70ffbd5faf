package org.quakebrake.core.shaking;

/**
 * Factorises and solves in place. An update does this for a thousand tiny matrices, where a
 * library's copies and checks would cost more than the arithmetic.
 */
final class Cholesky {
  private Cholesky() {}

  /** Replaces the lower triangle of a positive definite matrix by L, with L·Lᵀ the matrix. */
  static void factorise(double[][] matrix, int size) {
    for (int row = 0; row < size; row++) {
      solve(matrix, row, matrix[row]);
      matrix[row][row] = Math.sqrt(matrix[row][row] - dot(matrix[row], matrix[row], row));
    }
  }

  /** Replaces {@code vector} by L⁻¹ times it. */
  static void solve(double[][] lower, int size, double[] vector) {
    for (int row = 0; row < size; row++) {
      vector[row] = (vector[row] - dot(lower[row], vector, row)) / lower[row][row];
    }
  }

  static double dot(double[] one, double[] other, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
