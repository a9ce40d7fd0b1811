// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.Arrays;

/**
 * Which factors move together within a block of runs. Each factor follows one column of a
 * Walsh-Hadamard matrix: it is flipped in run r if r and its column share an odd number of bits.
 * Column 0 never flips, so it <em>holds</em> its factors.
 *
 * @param size the runs of a block, and the columns: a power of two
 * @param columns each factor's column, by place
 */
record BlockLayout(int size, byte[] columns) {
  /** One run. */
  static BlockLayout single(int factors) {
    return new BlockLayout(1, new byte[factors]);
  }

  /** A run and its mirror. */
  static BlockLayout mirrored(int factors) {
    byte[] columns = new byte[factors];
    Arrays.fill(columns, (byte) 1);
    return new BlockLayout(2, columns);
  }

  /** The matrix's entry, 1 or -1. */
  static int entry(int run, int column) {
    return 1 - 2 * (Integer.bitCount(run & column) & 1);
  }

  int column(int place) {
    return columns[place];
  }

  /** The column in which the interaction of two factors shows. */
  int column(int first, int second) {
    return columns[first] ^ columns[second];
  }

  /** The sum of some figure of the factors, for each column. */
  double[] totals(double[] byPlace) {
    double[] totals = new double[size];
    for (int place = 0; place < columns.length; place++) {
      totals[columns[place]] += byPlace[place];
    }
    return totals;
  }
}
