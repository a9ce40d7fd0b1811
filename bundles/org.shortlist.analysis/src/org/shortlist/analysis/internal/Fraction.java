// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A two-level fractional factorial. Each factor is a column of a Walsh matrix, named by an integer,
 * and the product of two columns is the column named by their exclusive or.
 */
final class Fraction {
  private final int[] columns;
  private final int rows;

  private Fraction(int[] columns) {
    this.columns = columns;
    this.rows = Math.max(1, 2 * Integer.highestOneBit(IntStream.of(columns).max().orElse(0)));
  }

  /** No main effect is confounded with a two-factor interaction: no three odd numbers cancel. */
  static Fraction ofResolutionIv(int factors) {
    return new Fraction(IntStream.range(0, factors).map(i -> 2 * i + 1).toArray());
  }

  static int rowsOfResolutionIv(int factors) {
    return 2 * Integer.highestOneBit(2 * factors - 1);
  }

  /**
   * No two-factor interaction is confounded with another either. Each factor takes the first column
   * that is no product of up to three earlier ones.
   */
  static Fraction ofResolutionV(int factors) {
    int[] columns = new int[factors];
    BitSet taken = new BitSet();
    for (int next = 0; next < factors; next++) {
      int column = taken.nextClearBit(1);
      taken.set(column);
      for (int i = 0; i < next; i++) {
        taken.set(column ^ columns[i]);
        for (int j = 0; j < i; j++) {
          taken.set(column ^ columns[i] ^ columns[j]);
        }
      }
      columns[next] = column;
    }
    return new Fraction(columns);
  }

  int rows() {
    return rows;
  }

  /** -1 or +1. */
  int level(int row, int factor) {
    return Integer.bitCount(row & columns[factor]) % 2 == 0 ? -1 : 1;
  }
}
