// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.shortlist.engine.internal.robust.Unexplained.SEED_LEVEL;
import static org.shortlist.engine.internal.robust.Unexplained.SOURCES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shortlist.engine.Randomness;

/** Fits the sources of {@link Unexplained} variation to residuals, and weighs the rows by them. */
final class RowNoise {
  /** No source changes by more than this factor in one step. */
  private static final double LARGEST_STEP = 16;

  /** A row that has lost all but one part in so many of its weight deserves a warning. */
  private static final double NOTABLE = 4;

  private final RobustPolicy.Forecasts policy;
  private final double[] shares;
  private final double[] sizes = new double[SOURCES];

  private double[] loudness = {};
  private double[][] reach = {};
  private double[] doubts = {};
  private double totalDoubt;
  private double floor;
  private double tame;
  private double surprise;

  RowNoise(Randomness randomness, RobustPolicy.Forecasts policy) {
    this.policy = policy;
    shares = Unexplained.expectedShares(randomness, policy);
  }

  /** Starts from a total variance. */
  void reset(double total) {
    Arrays.setAll(sizes, source -> shares[source] * total);
  }

  /**
   * Lays the sources out over the rows.
   *
   * @param forecast the last one, whose large effects are taken to be the loud ones
   * @param unit the size of an effect that must be found
   * @param trusting whether every row counts in full, however far off it is
   */
  void lay(BlockLog log, EffectForecast forecast, double unit, boolean trusting) {
    floor = policy.leastNoise() * unit * policy.leastNoise() * unit;
    tame = trusting ? Double.POSITIVE_INFINITY : policy.tame() * unit;
    surprise = trusting ? Double.POSITIVE_INFINITY : policy.surprise();
    totalDoubt = Arrays.stream(forecast.variances()).sum();
    loudness = new double[log.factors()];
    double sum = 0;
    for (int place = 0; place < loudness.length; place++) {
      double mean = forecast.means()[place];
      double square = mean * mean + forecast.variances()[place] + floor;
      loudness[place] = square / (1 + Math.sqrt(square) / (policy.loudest() * unit));
      sum += loudness[place];
    }
    for (int place = 0; place < loudness.length; place++) {
      loudness[place] /= sum;
    }
    reach = new double[SOURCES][log.rows()];
    doubts = new double[log.rows()];
    BlockLayout last = log.layouts().get(0);
    double[][] own = Unexplained.reach(last, loudness);
    double[] unsure = forecast.doubts(last);
    int row = 0;
    for (BlockLayout layout : log.layouts()) {
      if (layout != last) {
        last = layout;
        own = Unexplained.reach(layout, loudness);
        unsure = forecast.doubts(layout);
      }
      for (int source = 0; source < SOURCES; source++) {
        System.arraycopy(own[source], 0, reach[source], row, layout.size());
      }
      System.arraycopy(unsure, 0, doubts, row, layout.size());
      row += layout.size();
    }
  }

  /** What unsure terms bring to a row. */
  double doubt(int row) {
    return doubts[row];
  }

  /** A row's variance. Part of its doubt counts as noise, or the sampler could hardly move. */
  private double variance(int row) {
    double variance = floor + policy.tempering() * doubts[row];
    for (int source = 0; source < SOURCES; source++) {
      variance += sizes[source] * reach[source][row];
    }
    return variance;
  }

  /** One step towards the likeliest sizes, under a weak pull to the expected shares. */
  void fit(double[] residuals) {
    double[] seen = new double[SOURCES];
    double[] expected = new double[SOURCES];
    for (int row = 0; row < residuals.length; row++) {
      double variance = variance(row);
      double square = Math.min(residuals[row] * residuals[row] / variance, surprise * surprise);
      for (int source = 0; source < SOURCES; source++) {
        double part = sizes[source] * reach[source][row] / variance;
        expected[source] += part;
        seen[source] += part * square;
      }
    }
    double total = floor + policy.doubtShare() * totalDoubt;
    for (int source = 0; source < SOURCES; source++) {
      total += source == SEED_LEVEL ? 0 : sizes[source];
    }
    for (int source = 0; source < SOURCES; source++) {
      if (shares[source] > 0) {
        double ratio =
            Math.max(1 / LARGEST_STEP, seen[source] / (expected[source] + floor / total));
        double towardsData = expected[source] * StrictMath.log(ratio);
        double towardsPrior =
            policy.shareCount() * StrictMath.log(shares[source] * total / sizes[source]);
        double step = (towardsData + towardsPrior) / (expected[source] + policy.shareCount());
        sizes[source] = Math.max(shares[source] * floor, sizes[source] * StrictMath.exp(step));
      }
    }
  }

  /** One over each row's variance. A wild residual counts for less. */
  double[] weights(double[] residuals) {
    double[] weights = new double[residuals.length];
    for (int row = 0; row < weights.length; row++) {
      double variance = variance(row);
      weights[row] = 1 / Math.max(variance, residuals[row] * residuals[row] / wildSquare(variance));
    }
    return weights;
  }

  /** How many rows count for much less. */
  int wildRows(double[] residuals) {
    return (int)
        IntStream.range(0, residuals.length)
            .filter(
                row ->
                    residuals[row] * residuals[row]
                        > NOTABLE * variance(row) * wildSquare(variance(row)))
            .count();
  }

  /**
   * In variances. A residual that some effect could explain is never wild, however good the fit.
   */
  private double wildSquare(double variance) {
    return Math.max(policy.wild() * policy.wild(), tame * tame / variance);
  }

  Unexplained unexplained() {
    return new Unexplained(sizes.clone(), loudness);
  }
}
