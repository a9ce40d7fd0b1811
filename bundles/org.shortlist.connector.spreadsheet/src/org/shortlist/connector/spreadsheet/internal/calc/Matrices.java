package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The arrays of array formulas. */
final class Matrices {
  private static final long MOST_ELEMENTS = 10_000_000;

  private Matrices() {}

  interface Elements {
    ValueEval at(int row, int column);
  }

  static AreaEval of(int height, int width, Elements elements) {
    if ((long) height * width > MOST_ELEMENTS) {
      throw new IllegalArgumentException("an array has more than " + MOST_ELEMENTS + " elements");
    }
    ValueEval[] values = new ValueEval[height * width];
    for (int i = 0; i < values.length; i++) {
      values[i] = elements.at(i / width, i % width);
    }
    return new CacheAreaEval(0, 0, height - 1, width - 1, values);
  }

  /** An element. A single value, row or column is repeated; beyond any other array lies #N/A. */
  static ValueEval element(ValueEval value, int row, int column) {
    if (!(value instanceof AreaEval array)) {
      return value;
    }
    int r = array.isRow() ? 0 : row;
    int c = array.isColumn() ? 0 : column;
    return r < array.getHeight() && c < array.getWidth()
        ? array.getRelativeValue(r, c)
        : ErrorEval.NA;
  }
}
