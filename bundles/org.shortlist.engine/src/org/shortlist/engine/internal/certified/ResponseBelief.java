// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The policy's view of one response, in units of its Δ1: a regression of the pairs on the present
 * cells under a sparse {@link Prior}, by expectation propagation. Sparsity lets one pair tell which
 * half of several split groups holds the effect. Each fit goes back to the pairs, so an early
 * misjudgement of the noise or of a group does not last.
 */
final class ResponseBelief {
  /** The share of the way that a stand-in for a prior moves in one sweep. */
  private static final double DAMPING = 0.43;

  /** The least standard deviation of the noise, as a share of Δ1 - Δ0. */
  private static final double LEAST_NOISE = 0.03;

  /** Keeps the equations well conditioned when the model has no noise. */
  private static final double LEAST_RIDGE = 1e-10;

  /** How much weight steering gives to the chance that the effects are not sparse after all. */
  private static final double DOUBT = 0.11;

  /** The noise that is expected before any run, as a share of (Δ1 - Δ0)². */
  private static final double FIRST_NOISE = 0.34;

  /** How many pairs that expectation is worth. */
  private static final double PAIRS_AT_FIRST = 0.48;

  /** How many pairs the noise expected of a new stage is worth, after scouting and otherwise. */
  private static final double PAIRS_AFTER_SCOUTING = 1;

  private static final double PAIRS_AFTER_A_STAGE = 3.4;

  /** An anchor is trusted a little less than its estimate was: its variance is this many times. */
  private static final double ANCHOR_SLACK = 1.2;

  /** Residuals this many times above the noise allowed suggest an effect in the wrong cell. */
  private static final double MISFIT = 1.13;

  /** From so many degrees of freedom, the residuals alone cap the noise. */
  private static final double AMPLE_FREEDOM = 16;

  private final int response;
  private final double gap;
  private final ToIntFunction<WorkingGroup> direction;
  private List<GroupBelief> guesses = List.of();
  private double[][] gram = {};

  /** Of the last fit: see {@link Matrices#inverseRoot}. */
  private double[][] inverseRoot = {};

  private double noise;
  private double expectedNoise;
  private double expectedPairs = PAIRS_AT_FIRST;
  private double uncertainty;

  /**
   * A belief before any run.
   *
   * @param gap Δ1 - Δ0, in units of Δ1
   * @param direction a cell's known sign, or 0
   */
  ResponseBelief(int response, double gap, ToIntFunction<WorkingGroup> direction) {
    this.response = response;
    this.gap = gap;
    this.direction = direction;
    noise = gap * gap;
    expectedNoise = FIRST_NOISE * noise;
  }

  /** The variance of a pair's difference about the truth. */
  double noise() {
    return noise;
  }

  /** The variance that errors in the cells' means add to a pair with random signs. */
  double uncertainty() {
    return uncertainty;
  }

  /**
   * The covariance of the cells' effects, in the order of the last fit. Some of it is that of a fit
   * without sparsity, so that steering also tests what has been assumed rather than measured.
   */
  double[][] covariance() {
    double[][] covariance = Matrices.square(inverseRoot);
    double[] ridge = guesses.stream().mapToDouble(guess -> 1 + 1 / guess.anchorVariance).toArray();
    double[][] plain = Matrices.square(Matrices.inverseRoot(gram, 1 / noise, ridge));
    for (int c = 0; c < ridge.length; c++) {
      Matrices.addTo(covariance[c], DOUBT, plain[c]);
    }
    return covariance;
  }

  /**
   * Keeps what the pairs so far have told of each cell, so that they can be dropped.
   *
   * @param newNoise the noise to expect from now on
   * @param oneSeed whether they shared a seed. The effects under it then differ from the true ones
   *     by about that noise in all, and the larger effects presumably differ more
   */
  void anchor(double newNoise, boolean oneSeed) {
    double least = 0.125;
    double total = guesses.stream().mapToDouble(guess -> least + Math.abs(guess.mean)).sum();
    for (GroupBelief guess : guesses) {
      double size = least + Math.abs(guess.mean);
      double bias = Math.min(0.8 * newNoise * size / total, 0.036 * size * size);
      guess.anchor = guess.estimate;
      guess.anchorVariance = ANCHOR_SLACK * guess.estimateVariance + (oneSeed ? bias : 0);
    }
    noise = newNoise;
    expectedNoise = newNoise;
    expectedPairs = oneSeed ? PAIRS_AFTER_SCOUTING : PAIRS_AFTER_A_STAGE;
  }

  /**
   * Updates the noise and the guess of every cell.
   *
   * @param growth by how many times the noise may rise. A poor fit more often means that an effect
   *     has been put in the wrong cell than that the noise is much larger
   */
  void fit(
      List<WorkingGroup> cells,
      double[][] columns,
      double[] differences,
      int sweeps,
      double growth) {
    guesses = cells.stream().map(cell -> cell.guess(response)).toList();
    double largest = 1;
    for (double difference : differences) {
      largest = Math.max(largest, Math.abs(difference));
    }
    for (GroupBelief guess : guesses) {
      largest = Math.max(largest, Math.abs(guess.anchor));
      if (guess.standInPrecision == 0) {
        guess.start(
            differences.length == 0 ? 0 : differences[0] / guesses.size(), 4 * largest * largest);
      }
    }
    Prior prior = new Prior(largest);
    Regression data = new Regression(guesses, columns, differences, noise);
    gram = data.gram();
    double most = growth * noise;
    double[] residuals = solve(data);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double shown = shownNoise(data, residuals);
      matchPriors(cells, prior);
      guesses.forEach(GroupBelief::doubtAnchor);
      if (sweep == 0 && shown > MISFIT * most) {
        guesses.forEach(GroupBelief::loosen);
      }
      noise = Math.max(LEAST_NOISE * LEAST_NOISE * gap * gap, Math.min(most, shown));
      residuals = solve(data);
    }
    uncertainty = 0;
    for (GroupBelief guess : guesses) {
      uncertainty += guess.variance;
    }
  }

  /**
   * The noise that the residuals show. Many pairs overrule an expectation that was far too high.
   */
  private double shownNoise(Regression data, double[] residuals) {
    double squares = data.squares(residuals);
    double freedom = freedom(data);
    double shown = (squares + expectedPairs * expectedNoise) / (freedom + expectedPairs);
    return freedom < AMPLE_FREEDOM ? shown : Math.min(shown, 3 * squares / freedom);
  }

  /** The degrees of freedom left for the noise. Even a cell taken for zero has used a little. */
  private double freedom(Regression data) {
    double parameters = 0;
    for (GroupBelief guess : guesses) {
      double used = Math.max(0, 1 - guess.variance * guess.priorPrecision());
      parameters += used + 0.07 * (1 - used) * Math.min(1, 0.35 + guess.active);
    }
    return data.freedom(parameters);
  }

  /** Finds the normal posterior under the present stand-ins for the priors, and its residuals. */
  private double[] solve(Regression data) {
    int size = guesses.size();
    double[] ridge = new double[size];
    double[] means = new double[size];
    for (int c = 0; c < size; c++) {
      GroupBelief guess = guesses.get(c);
      double least = LEAST_RIDGE * gram[c][c] / noise;
      if (guess.standInPrecision < least) {
        guess.start(guess.mean, 1 / least);
      }
      ridge[c] = guess.priorPrecision();
      means[c] = guess.mean;
    }
    inverseRoot = Matrices.inverseRoot(gram, 1 / noise, ridge);
    // Solving for the change keeps small effects exact beside huge ones.
    double[] gradient = data.project(data.residuals(means));
    for (int c = 0; c < size; c++) {
      GroupBelief guess = guesses.get(c);
      double shift = guess.standInShift + guess.anchor / guess.anchorVariance;
      gradient[c] = gradient[c] / noise + shift - ridge[c] * means[c];
    }
    Matrices.addTo(means, 1, Matrices.times(inverseRoot, gradient));
    double[] variances = Matrices.diagonal(inverseRoot);
    double[] residuals = data.residuals(means);
    double[] pull = data.project(residuals);
    for (int c = 0; c < size; c++) {
      GroupBelief guess = guesses.get(c);
      guess.update(means[c], variances[c], pull[c] / noise, gram[c][c] / noise);
    }
    return residuals;
  }

  /** Moves each stand-in towards the normal that has the same effect as the cell's prior. */
  private void matchPriors(List<WorkingGroup> cells, Prior prior) {
    double active = 0.5;
    double factors = 0;
    for (WorkingGroup cell : cells) {
      active += cell.guess(response).active;
      factors += cell.size();
    }
    for (int c = 0; c < cells.size(); c++) {
      WorkingGroup cell = cells.get(c);
      GroupBelief guess = guesses.get(c);
      // Effects cluster, so a small cell is likelier to hold one than its size suggests.
      double expected = active * (0.4 * cell.size() / factors + 0.6 / cells.size());
      double share = Math.min(0.9, expected / (1 + 0.28 * expected));
      Prior.Moments exact =
          prior.given(guess.estimate, guess.estimateVariance, share, direction.applyAsInt(cell));
      double outside = 1 / guess.estimateVariance;
      double least =
          Math.max(LEAST_RIDGE * gram[c][c] / noise, 0.22 / (1 + exact.mean() * exact.mean()));
      double precision = Math.max(least, 1 / exact.variance() - outside);
      double shift = exact.mean() * precision + (exact.mean() - guess.estimate) * outside;
      guess.standInPrecision += DAMPING * (precision - guess.standInPrecision);
      guess.standInShift += DAMPING * (shift - guess.standInShift);
      guess.active = exact.active();
    }
  }
}
