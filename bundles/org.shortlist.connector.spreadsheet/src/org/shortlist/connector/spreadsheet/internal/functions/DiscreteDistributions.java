// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Conversions.numeric;

import java.util.Map;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.apache.commons.math3.special.Beta;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** Excel's discrete distributions. Counts are truncated. */
final class DiscreteDistributions {
  private DiscreteDistributions() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    WorksheetFunction binomial =
        numeric(4, x -> count(x[0]) > x[1] ? NaN : at(binomial(x[1], x[2]), x[0], x[3]));
    Functions.put(all, binomial, "BINOMDIST", "BINOM.DIST");
    WorksheetFunction inverse =
        numeric(
            3,
            x ->
                isChance(x[1]) && isChance(x[2])
                    ? binomial(x[0], x[1]).inverseCumulativeProbability(x[2])
                    : NaN);
    Functions.put(all, inverse, "CRITBINOM", "BINOM.INV");
    Functions.put(all, numeric(3, x -> poisson(x[0], x[1], x[2])), "POISSON", "POISSON.DIST");
    all.put("NEGBINOMDIST", numeric(3, x -> pascal(x, 0)));
    all.put("NEGBINOM.DIST", numeric(4, x -> pascal(x, x[3])));
    all.put("HYPGEOMDIST", numeric(4, x -> hypergeometric(x, 0)));
    all.put("HYPGEOM.DIST", numeric(5, x -> hypergeometric(x, x[4])));
    // The compiler adds the uniform draw as a third argument. Inversion keeps common random
    // numbers in step when a factor moves the bounds.
    all.put(
        "RANDBETWEEN",
        numeric(3, x -> between(Math.ceil(x[0]), Math.floor(x[1]), x[2], x[0] <= x[1])));
  }

  private static double between(double low, double high, double uniform, boolean ordered) {
    double count = Math.max(high - low + 1, 1);
    return ordered ? low + Math.min(Math.floor(uniform * count), count - 1) : NaN;
  }

  private static IntegerDistribution binomial(double trials, double p) {
    return new BinomialDistribution(null, count(trials), p);
  }

  private static double pascal(double[] x, double cumulative) {
    return isChance(x[2])
        ? at(new PascalDistribution(null, count(x[1]), x[2]), x[0], cumulative)
        : NaN;
  }

  /** Some functions take neither 0 nor 1 as a probability, although Excel's manual allows both. */
  private static boolean isChance(double p) {
    return p > 0 && p < 1;
  }

  private static double poisson(double x, double mean, double cumulative) {
    if (mean == 0) {
      return count(x) == 0 || cumulative != 0 ? 1 : 0;
    }
    return at(new PoissonDistribution(null, mean, 1e-15, Integer.MAX_VALUE), x, cumulative);
  }

  private static double hypergeometric(double[] x, double cumulative) {
    if (count(x[1]) == 0
        || count(x[2]) == 0
        || count(x[0]) > Math.min(x[1], x[2])
        || count(x[0]) < count(x[1]) - count(x[3]) + count(x[2])) {
      return NaN;
    }
    return at(
        new HypergeometricDistribution(null, count(x[3]), count(x[2]), count(x[1])),
        x[0],
        cumulative);
  }

  private static double at(IntegerDistribution distribution, double x, double cumulative) {
    // The library takes the upper tail from 1, which leaves nothing of a small lower one.
    if (cumulative != 0
        && distribution instanceof BinomialDistribution binomial
        && count(x) < binomial.getNumberOfTrials()
        && isChance(binomial.getProbabilityOfSuccess())) {
      return Beta.regularizedBeta(
          1 - binomial.getProbabilityOfSuccess(),
          binomial.getNumberOfTrials() - count(x),
          count(x) + 1.0);
    }
    return cumulative != 0
        ? distribution.cumulativeProbability(count(x))
        : distribution.probability(count(x));
  }

  private static int count(double x) {
    if (x >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("discreteDistributions.tooLarge"));
    } else if (x < 0) {
      throw new OutOfRangeException(x, 0, Integer.MAX_VALUE);
    }
    return (int) x;
  }
}
