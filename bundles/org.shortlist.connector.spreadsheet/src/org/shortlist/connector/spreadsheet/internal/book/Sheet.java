package org.shortlist.connector.spreadsheet.internal.book;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A sheet's cells.
 *
 * @param name its name
 * @param rows for each row up to the last used one, its cells from left to right
 * @param hiddenRows the rows that are hidden or filtered out
 */
record Sheet(String name, List<List<Cell>> rows, BitSet hiddenRows) {
  @Nullable
  Cell at(int row, int column) {
    if (row >= rows.size()) {
      return null;
    }
    List<Cell> cells = rows.get(row);
    int index = firstFrom(cells, column);
    return index < cells.size() && cells.get(index).column() == column ? cells.get(index) : null;
  }

  void forEach(Area area, Consumer<Cell> visitor) {
    for (int row = area.top(); row <= area.bottom() && row < rows.size(); row++) {
      List<Cell> cells = rows.get(row);
      for (int i = firstFrom(cells, area.left());
          i < cells.size() && cells.get(i).column() <= area.right();
          i++) {
        visitor.accept(cells.get(i));
      }
    }
  }

  private static int firstFrom(List<Cell> cells, int column) {
    int low = 0;
    int high = cells.size();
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
