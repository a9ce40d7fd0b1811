// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.functions.CellRange;

/**
 * A sheet's cells.
 *
 * @param name its name
 * @param rows for each row up to the last used one, its cells from left to right
 * @param width the number of columns beyond which it is empty
 * @param visibility what of it is hidden
 * @param rules its data validation
 */
record BookSheet(
    String name,
    List<List<BookCell>> rows,
    int width,
    SheetVisibility visibility,
    List<InputRule> rules) {
  static BookSheet of(
      String name, List<BookCell> cells, SheetVisibility visibility, List<InputRule> rules) {
    List<List<BookCell>> rows = new ArrayList<>();
    int width = 0;
    for (BookCell cell : cells) {
      while (rows.size() < cell.row()) {
        rows.add(List.of());
      }
      if (rows.size() == cell.row()) {
        rows.add(new ArrayList<>());
      }
      rows.get(cell.row()).add(cell);
      width = Math.max(width, cell.column() + 1);
    }
    return new BookSheet(name, rows, width, visibility, rules);
  }

  @Nullable
  BookCell at(int row, int column) {
    if (row < 0 || row >= rows.size()) {
      return null;
    }
    List<BookCell> cells = rows.get(row);
    int index = firstFrom(cells, column);
    return index < cells.size() && cells.get(index).column() == column ? cells.get(index) : null;
  }

  void forEach(Area area, Consumer<BookCell> visitor) {
    for (int row = area.top(); row <= area.bottom() && row < rows.size(); row++) {
      List<BookCell> cells = rows.get(row);
      for (int i = firstFrom(cells, area.left());
          i < cells.size() && cells.get(i).column() <= area.right();
          i++) {
        visitor.accept(cells.get(i));
      }
    }
  }

  /** The room of an array that now fills an area. */
  Area room(Area filled) {
    int bottom = filled.bottom() + 1;
    while (bottom < rows.size() && at(bottom, filled.left()) == null) {
      bottom++;
    }
    int right = filled.right() + 1;
    while (right < width && at(filled.top(), right) == null) {
      right++;
    }
    return filled.part(
        0,
        0,
        (bottom < rows.size() ? bottom : CellRange.ROWS) - filled.top(),
        (right < width ? right : CellRange.COLUMNS) - filled.left());
  }

  private static int firstFrom(List<BookCell> cells, int column) {
    int low = 0;
    int high = cells.size();
    // Most rows have no gaps.
    int guess = high == 0 ? -1 : column - cells.get(0).column();
    if (guess >= 0 && guess < high && cells.get(guess).column() == column) {
      return guess;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cells.get(middle).column() < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
