package org.shortlist.engine.internal.certified;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The policy's view of one response, in units of its Δ1: a regression of all pairs on the present
 * cells under a sparse {@link Prior}, by expectation propagation (Minka 2001). Sparsity lets one
 * pair tell which half of several split groups holds the effect. Each fit starts from the data
 * again, so an early misjudgement of the noise or of a group does not last.
 */
final class Belief {
  /** Keeps the equations well conditioned when the model has no noise. */
  private static final double LEAST_RIDGE = 1e-10;

  private final int response;
  private final double gap;
  private final ToIntFunction<Cell> direction;
  private double noise;
  private double uncertainty;
  private double[][] root = {};
  private Tails tails = Tails.NORMAL;

  /**
   * A belief before any run.
   *
   * @param gap Δ1 - Δ0, in units of Δ1
   * @param direction a cell's known sign, or 0
   */
  Belief(int response, double gap, ToIntFunction<Cell> direction) {
    this.response = response;
    this.gap = gap;
    this.direction = direction;
    noise = gap * gap;
  }

  /** The variance of a pair's difference about the truth. */
  double noise() {
    return noise;
  }

  /** The variance that errors in the cells' means add to a pair with random signs. */
  double uncertainty() {
    return uncertainty;
  }

  Tails tails() {
    return tails;
  }

  /** The covariance of the cells' effects, in the order of the last fit. */
  double[][] covariance() {
    return Matrices.square(root);
  }

  /** Updates the guess of every cell. */
  void fit(List<Cell> cells, double[][] columns, double[] differences, int rounds) {
    List<Guess> guesses = cells.stream().map(cell -> cell.guess(response)).toList();
    int size = guesses.size();
    double largest = 1;
    for (double difference : differences) {
      largest = Math.max(largest, Math.abs(difference));
    }
    for (Guess guess : guesses) {
      if (guess.sitePrecision == 0) {
        guess.start(0, 4 * largest * largest);
      }
    }
    Prior prior = new Prior(largest);
    Regression data = new Regression(guesses, columns, differences, noise);
    for (int round = 0; ; round++) {
      double[] residuals = solve(guesses, data);
      double freedom = data.count();
      for (Guess guess : guesses) {
        freedom -= Math.max(0, 1 - guess.variance * guess.sitePrecision);
      }
      if (round == rounds) {
        tails = Tails.of(residuals, freedom);
        break;
      }
      double weight = 0.3;
      double floor = 0.03 * gap;
      double next =
          (data.squares(residuals) + weight * 0.25 * gap * gap) / (Math.max(0, freedom) + weight);
      double active = guesses.stream().mapToDouble(guess -> guess.active).sum();
      double factors = cells.stream().mapToInt(Cell::size).sum();
      for (int c = 0; c < size; c++) {
        Cell cell = cells.get(c);
        double mix = 0.5;
        double expected = (active + 0.5) * (mix * cell.size() / factors + (1 - mix) / size);
        double share = Math.min(0.9, expected / (1 + 0.5 * expected));
        match(
            guesses.get(c), prior, share, direction.applyAsInt(cell), data.information(c) / noise);
      }
      noise = Math.max(floor * floor, next);
    }
    uncertainty = guesses.stream().mapToDouble(guess -> guess.variance).sum();
  }

  /** Finds the normal posterior under the present stand-ins for the priors, and its residuals. */
  private double[] solve(List<Guess> guesses, Regression data) {
    int size = guesses.size();
    double[] ridge = new double[size];
    double[] means = new double[size];
    for (int c = 0; c < size; c++) {
      ridge[c] = guesses.get(c).sitePrecision;
      means[c] = guesses.get(c).mean;
    }
    root = Matrices.inverseRoot(data.gram(), 1 / noise, ridge);
    // Solving for the change keeps small effects exact beside huge ones.
    double[] gradient = data.project(data.residuals(means));
    for (int c = 0; c < size; c++) {
      gradient[c] = gradient[c] / noise + guesses.get(c).siteShift - ridge[c] * means[c];
    }
    Matrices.addTo(means, 1, Matrices.times(root, gradient));
    double[] variances = Matrices.diagonal(root);
    for (int c = 0; c < size; c++) {
      Guess guess = guesses.get(c);
      guess.mean = means[c];
      guess.variance = variances[c];
      double precision = Math.max(1 / variances[c] - ridge[c], 1e-6 * ridge[c]);
      guess.estimateVariance = 1 / precision;
      guess.estimate = means[c] + (ridge[c] * means[c] - guess.siteShift) / precision;
    }
    return data.residuals(means);
  }

  /** Moves a cell's stand-in towards the normal that has the same effect as its prior. */
  private static void match(Guess guess, Prior prior, double share, int sign, double information) {
    Prior.Moments exact = prior.given(guess.estimate, guess.estimateVariance, share, sign);
    double outside = 1 / guess.estimateVariance;
    double least = Math.max(LEAST_RIDGE * information, 0.3 / (1 + exact.mean() * exact.mean()));
    double precision = Math.max(least, 1 / exact.variance() - outside);
    double shift = exact.mean() * precision + (exact.mean() - guess.estimate) * outside;
    double step = 0.5;
    guess.sitePrecision += step * (precision - guess.sitePrecision);
    guess.siteShift += step * (shift - guess.siteShift);
    guess.active = exact.active();
  }
}
