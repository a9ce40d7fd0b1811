// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.function.LongBinaryOperator;

/**
 * The runs that a search will take.
 *
 * @param best in the first of the cases that {@link Plan.Basis} names
 * @param expected in the second
 * @param worst in the third
 */
record Forecast(double best, double expected, double worst) {
  /**
   * The runs of {@code sb}: two, and one or two for each group that is split. With K a power of two
   * and no mirrors, these are equations 13 and 14 of Bettonvil and Kleijnen (1997), with p = k / K.
   */
  static Forecast ofBifurcation(int factors, double important, boolean mirror) {
    long k = Math.round(important);
    double expected = 0;
    double quiet = 1 - important / factors;
    for (long size = 2; size / 2 < factors; size *= 2) {
      long rest = factors % size;
      expected +=
          (double) (factors / size) * (1 - Math.pow(quiet, size))
              + (rest > size / 2 ? 1 - Math.pow(quiet, rest) : 0);
    }
    int perSplit = mirror ? 2 : 1;
    return new Forecast(
        2 + perSplit * splits(factors, (size, groups) -> Math.min(groups, (k + size - 1) / size)),
        2 + perSplit * expected,
        2 + perSplit * splits(factors, (size, groups) -> Math.min(groups, k)));
  }

  /**
   * Sums over the tree's rows how many of a row's groups, given their full size and number, are
   * split.
   */
  private static double splits(int factors, LongBinaryOperator inRow) {
    double splits = 0;
    for (long size = 2; size / 2 < factors; size *= 2) {
      splits += inRow.applyAsLong(size, (factors + size / 2 - 1) / size);
    }
    return splits;
  }

  Forecast plus(double runs) {
    return new Forecast(best + runs, expected + runs, worst + runs);
  }
}
