// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.Arrays;
import java.util.List;

/**
 * The weighted least-squares problem of one fit. A pair from before a merge counts for less if the
 * parts had different signs in it, since their mean sign then tells only part of the story.
 */
final class Regression {
  /** The share of a cell's squared effect that is taken to lie unevenly among its factors. */
  private static final double UNEVEN_SHARE = 0.3;

  private final double[][] columns;
  private final double[] differences;
  private final double[] weights;
  private final double[][] gram;

  Regression(List<GroupBelief> guesses, double[][] columns, double[] differences, double noise) {
    this.columns = columns;
    this.differences = differences;
    double[] variances = new double[differences.length];
    Arrays.fill(variances, noise);
    for (int c = 0; c < columns.length; c++) {
      GroupBelief guess = guesses.get(c);
      double hidden = guess.unevenness + UNEVEN_SHARE * guess.mean * guess.mean;
      for (int pair = 0; pair < variances.length; pair++) {
        variances[pair] += hidden * (1 - columns[c][pair] * columns[c][pair]);
      }
    }
    weights = Arrays.stream(variances).map(variance -> noise / variance).toArray();
    gram = new double[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      double[] weighted = weighted(columns[c]);
      gram[c] = new double[c + 1];
      for (int other = 0; other <= c; other++) {
        gram[c][other] = Matrices.dot(weighted, columns[other], count());
      }
    }
  }

  private int count() {
    return differences.length;
  }

  /** The lower triangle of XᵀWX. */
  double[][] gram() {
    return gram;
  }

  double[] residuals(double[] means) {
    double[] residuals = differences.clone();
    for (int c = 0; c < columns.length; c++) {
      Matrices.addTo(residuals, -means[c], columns[c]);
    }
    return residuals;
  }

  /** XᵀW times the residuals. */
  double[] project(double[] residuals) {
    double[] weighted = weighted(residuals);
    double[] projection = new double[columns.length];
    Arrays.setAll(projection, c -> Matrices.dot(weighted, columns[c], count()));
    return projection;
  }

  /** The sum of the squares of the residuals' shares that are noise rather than unevenness. */
  double squares(double[] residuals) {
    double[] weighted = weighted(residuals);
    return Matrices.dot(weighted, weighted, count());
  }

  /** What those squares should come to, in units of the noise, after fitting some parameters. */
  double freedom(double parameters) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double typical = total > 0 ? Matrices.dot(weights, weights, count()) / total : 0;
    return Math.max(0, total - typical * parameters);
  }

  private double[] weighted(double[] values) {
    double[] weighted = new double[count()];
    for (int pair = 0; pair < weighted.length; pair++) {
      weighted[pair] = weights[pair] * values[pair];
    }
    return weighted;
  }
}
