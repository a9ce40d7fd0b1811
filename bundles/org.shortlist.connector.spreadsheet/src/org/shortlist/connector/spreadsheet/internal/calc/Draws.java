// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.functions.CellRange;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;

/**
 * Random numbers as a hash of the seed and the place that asks. A place gets the same number
 * whatever else is calculated and in whatever order, which keeps common random numbers in step.
 * Stored runs rest on these exact numbers, so the hash must never change.
 *
 * @param seed the run's seed
 * @param cell the cell that asks
 * @param site the place in its formula
 * @param turn the call of a LAMBDA, or 0 outside any
 */
record Draws(int seed, BookCell cell, int site, int turn) implements ValueGrid {
  /** The turn of a call that is made during another. */
  static int within(int outer, int inner) {
    return (int) mix(mix(outer) + inner);
  }

  @Override
  public int height() {
    return CellRange.ROWS;
  }

  @Override
  public int width() {
    return CellRange.COLUMNS;
  }

  /** A number strictly between 0 and 1, so that every inverse distribution accepts it. */
  @Override
  public ValueEval at(int row, int column) {
    long hash = mix(mix(seed) + cell.sheet());
    hash = mix(hash + ((long) cell.row() << 32 | cell.column()));
    hash = mix(hash + ((long) row << 32 | site));
    if (column != 0 || turn != 0) {
      hash = mix(hash + ((long) turn << 32 | column));
    }
    return new NumberEval(((hash >>> 12) + 0.5) * 0x1p-52);
  }

  /** One step of SplitMix64. */
  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }
}
