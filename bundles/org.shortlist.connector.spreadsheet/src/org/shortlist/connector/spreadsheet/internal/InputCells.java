// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.engine.Level;

/**
 * Where a factor's level goes.
 *
 * @param cells the one cell that takes the level, or the numbers that it multiplies
 * @param scaled whether it multiplies
 */
record InputCells(List<BookCell> cells, boolean scaled) {
  /** A calculation of a book with these inputs, at first at their saved values. */
  static Calculation calculation(Book book, List<InputCells> inputs) {
    return Calculation.ofGroups(book, inputs.stream().map(InputCells::cells).toList());
  }

  /** The cells of all inputs. */
  static Set<BookCell> all(List<InputCells> inputs) {
    return inputs.stream().flatMap(input -> input.cells().stream()).collect(Collectors.toSet());
  }

  BookCell first() {
    return cells.get(0);
  }

  Area area() {
    return Area.of(first(), cells.get(cells.size() - 1));
  }

  /** Gives a level to the input at an index of a calculation. */
  void set(Book book, Calculation calculation, int index, Level level) {
    for (int i = 0; i < cells.size(); i++) {
      BookCell cell = cells.get(i);
      calculation.set(
          index,
          i,
          scaled
              ? Conversions.of(level.number() * cell.number())
              : CellLevels.value(book, cell, level));
    }
  }
}
