package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Cell;

/** Where a formula gets whatever is not written in it. */
public interface CellSource {
  /** The value of another cell. */
  ValueEval read(Cell cell);

  /** The seed of its random numbers. */
  int seed();
}
