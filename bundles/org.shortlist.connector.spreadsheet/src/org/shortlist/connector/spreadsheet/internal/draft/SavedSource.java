// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.calc.CellSource;
import org.shortlist.connector.spreadsheet.internal.calc.Interpreter;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;

/** Gives a formula the saved values of the cells that it reads, and remembers which those were. */
final class SavedSource implements CellSource {
  private final Set<BookCell> read = new LinkedHashSet<>();

  List<BookCell> cellsRead() {
    return List.copyOf(read);
  }

  /** The value of a cell's formula, or NaN if it gives no number. */
  double number(Book book, BookCell cell) {
    try {
      return Interpreter.calculate(book, this, cell) instanceof NumberEval number
          ? number.getNumberValue()
          : Double.NaN;
    } catch (Uncalculable e) {
      return Double.NaN;
    }
  }

  @Override
  public ValueEval read(BookCell cell) {
    read.add(cell);
    return cell.saved();
  }

  @Override
  public int seed() {
    return 1;
  }
}
