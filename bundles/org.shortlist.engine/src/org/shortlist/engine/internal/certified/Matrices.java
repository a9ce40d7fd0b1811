// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

/**
 * The dense algebra in the policy's inner loop. It works on bare rows, and finds the diagonal of an
 * inverse in a fraction of the time that a general decomposition and solver take.
 */
final class Matrices {
  private Matrices() {}

  static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < length ? a[i] * b[i] : 0);
  }

  /**
   * The lower triangular W with WᵀW = (scale · gram + diag(ridge))⁻¹: the inverse Cholesky factor.
   *
   * @param gram the lower triangle of a positive semi-definite matrix
   * @param ridge positive numbers
   */
  static double[][] inverseRoot(double[][] gram, double scale, double[] ridge) {
    int size = ridge.length;
    double[][] factor = new double[size][];
    double[][] inverse = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] row = new double[i + 1];
      double[] solved = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = (scale * gram[i][j] - dot(row, factor[j], j)) * inverse[j][j];
        addTo(solved, row[j], inverse[j]);
      }
      // The pivot is at least the ridge, whatever rounding makes of it.
      double pivot = Math.sqrt(ridge[i] + Math.max(0, scale * gram[i][i] - dot(row, row, i)));
      for (int j = 0; j < i; j++) {
        solved[j] /= -pivot;
      }
      solved[i] = 1 / pivot;
      factor[i] = row;
      inverse[i] = solved;
    }
    return inverse;
  }

  /** WᵀW times a vector. */
  static double[] times(double[][] root, double[] vector) {
    double[] product = new double[vector.length];
    for (double[] row : root) {
      addTo(product, dot(row, vector, row.length), row);
    }
    return product;
  }

  /** The diagonal of WᵀW. */
  static double[] diagonal(double[][] root) {
    double[] diagonal = new double[root.length];
    for (double[] row : root) {
      for (int j = 0; j < row.length; j++) {
        diagonal[j] += row[j] * row[j];
      }
    }
    return diagonal;
  }

  /** WᵀW in full. */
  static double[][] square(double[][] root) {
    double[][] square = new double[root.length][root.length];
    for (double[] row : root) {
      for (int j = 0; j < row.length; j++) {
        addTo(square[j], row[j], row);
      }
    }
    return square;
  }

  /** Adds a multiple of a row to the start of another. */
  static void addTo(double[] sum, double multiple, double[] row) {
    for (int j = 0; j < row.length; j++) {
      sum[j] += multiple * row[j];
    }
  }
}
