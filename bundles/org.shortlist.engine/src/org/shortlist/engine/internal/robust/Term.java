// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

/** One coefficient of the regression: the sampler's present draw, and the moments of its draws. */
final class Term {
  /** See {@link BlockLog}. */
  int[] cells = {};

  /** The sum of its rows' weights. */
  double precision;

  double draw;
  double mean;
  double variance;

  /** The chance that it is large enough to matter, at the last sweep. */
  double active;

  /** The direction that the user gave: 1, -1, or 0 for none. */
  int hint;

  /** How much likelier than other terms it is to be large, as odds. */
  double favour = 1;

  private double recentMean;
  private double squares;
  private int count;

  /** The sum over its first cells of sign times a figure of the row. */
  double gather(double[] byRow, int blocks) {
    int[] own = cells;
    double even = 0;
    double odd = 0;
    int block = 0;
    for (; block + 1 < blocks; block += 2) {
      even += BlockLog.sign(own[block]) * byRow[own[block] >> 1];
      odd += BlockLog.sign(own[block + 1]) * byRow[own[block + 1] >> 1];
    }
    return even + odd + (block < blocks ? BlockLog.sign(own[block]) * byRow[own[block] >> 1] : 0);
  }

  /** The same without the signs. */
  double total(double[] byRow, int blocks) {
    double total = 0;
    for (int block = 0; block < blocks; block++) {
      total += byRow[cells[block] >> 1];
    }
    return total;
  }

  /** Takes so much of the term out of the rows. */
  void subtract(double amount, double[] byRow, int blocks) {
    for (int block = 0; amount != 0 && block < blocks; block++) {
      byRow[cells[block] >> 1] -= BlockLog.sign(cells[block]) * amount;
    }
  }

  /** Counts a sweep by its conditional mean and variance, which vary less than the draw does. */
  void count(double centre, double spread) {
    double offset = centre - recentMean;
    count++;
    recentMean += offset / count;
    squares += offset * (centre - recentMean) + spread;
  }

  /** Forgets the sweeps counted since the last {@link #settle}. */
  void restart() {
    recentMean = 0;
    squares = 0;
    count = 0;
  }

  /** The variance over those sweeps. */
  double recentVariance() {
    return squares / count;
  }

  /** Blends those sweeps with the earlier moments, which keep this share. */
  void settle(double keep) {
    double shift = recentMean - mean;
    variance = keep * variance + (1 - keep) * (recentVariance() + keep * shift * shift);
    mean += (1 - keep) * shift;
    restart();
  }
}
