// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** An array of values. */
public final class ValueArray implements ValueGrid {
  private static final long MOST_ELEMENTS = 10_000_000;

  private final int height;
  private final int width;
  private final ValueEval[] values;

  /** Gives the elements of a new array. An error becomes that element's value. */
  public interface Elements {
    ValueEval at(int row, int column) throws ErrorResult;
  }

  private ValueArray(int height, int width, ValueEval[] values) {
    this.height = height;
    this.width = width;
    this.values = values;
  }

  public static ValueArray of(int height, int width, Elements elements) {
    if ((long) height * width > MOST_ELEMENTS) {
      throw new IllegalArgumentException(
          SpreadsheetMessages.get("valueArray.tooLarge", MOST_ELEMENTS));
    }
    ValueEval[] values = new ValueEval[height * width];
    for (int row = 0, i = 0; row < height; row++) {
      for (int column = 0; column < width; column++, i++) {
        try {
          values[i] = elements.at(row, column);
        } catch (ErrorResult e) {
          values[i] = e.error();
        }
      }
    }
    return new ValueArray(height, width, values);
  }

  /** An element. A single value, row or column is repeated; beyond any other array lies #N/A. */
  public static ValueEval element(ValueEval value, int row, int column) {
    if (!(value instanceof ValueGrid array)) {
      return value;
    }
    int r = array.height() == 1 ? 0 : row;
    int c = array.width() == 1 ? 0 : column;
    return r < array.height() && c < array.width() ? array.at(r, c) : ErrorEval.NA;
  }

  public static ValueArray copyOf(ValueGrid grid) {
    return grid instanceof ValueArray array ? array : of(grid.height(), grid.width(), grid::at);
  }

  /** An element, as {@link #element} gives it. */
  public ValueEval repeated(int row, int column) {
    int r = height == 1 ? 0 : row;
    int c = width == 1 ? 0 : column;
    return r < height && c < width ? values[r * width + c] : ErrorEval.NA;
  }

  static ValueArray transposed(ValueGrid grid) {
    return of(grid.width(), grid.height(), (row, column) -> grid.at(column, row));
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public ValueEval at(int row, int column) {
    return values[row * width + column];
  }
}
