// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;

/** Where a formula gets whatever is not written in it. */
public interface CellSource {
  /** The value of another cell. */
  ValueEval read(BookCell cell);

  /**
   * The value at a place that was empty when the book was saved. An array may have spilled there.
   */
  default ValueEval readEmpty(int sheet, int row, int column) {
    return BlankEval.instance;
  }

  /** The number of rows and of columns beyond which no array has spilled. */
  default int spillReach() {
    return 0;
  }

  /** The seed of its random numbers. */
  int seed();
}
