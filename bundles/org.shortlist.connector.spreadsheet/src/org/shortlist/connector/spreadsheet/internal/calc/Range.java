// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.functions.CellRange;

/** Cells of a book as functions take them. A cell is calculated only when it is read. */
record Range(Book book, CellSource source, Area area) implements CellRange {
  /**
   * The value in line with a cell, which is how a range stands for one value in a plain formula.
   */
  ValueEval inLineWith(BookCell cell) {
    int row = height() == 1 ? 0 : cell.row() - area.top();
    int column = width() == 1 ? 0 : cell.column() - area.left();
    boolean inside = row >= 0 && row < height() && column >= 0 && column < width();
    return inside && area.firstSheet() == area.lastSheet()
        ? at(row, column)
        : ErrorEval.VALUE_INVALID;
  }

  /**
   * Whole columns without the million empty rows at their end; any other range as it is. They are
   * cut alike on every sheet, so that they still match.
   */
  Range trimmed() {
    return height() == ROWS
        ? part(0, 0, Math.min(ROWS, Math.max(book.rowCount(), source.spillReach()) + 1), width())
        : this;
  }

  @Override
  public int sheet() {
    return area.firstSheet();
  }

  @Override
  public int top() {
    return area.top();
  }

  @Override
  public int left() {
    return area.left();
  }

  @Override
  public int height() {
    return area.height();
  }

  @Override
  public int width() {
    return area.width();
  }

  /** It has one empty row at least, whose reading shows whether an array might spill into it. */
  @Override
  public int usedHeight() {
    return Math.min(
        height(), Math.max(1, Math.max(book.height(sheet()), source.spillReach()) + 1 - top()));
  }

  @Override
  public int usedWidth() {
    return Math.min(
        width(), Math.max(1, Math.max(book.width(sheet()), source.spillReach()) + 1 - left()));
  }

  @Override
  public ValueEval at(int row, int column) {
    BookCell cell = book.at(sheet(), top() + row, left() + column);
    return cell == null
        ? source.readEmpty(sheet(), top() + row, left() + column)
        : source.read(cell);
  }

  @Override
  public Range part(int row, int column, int height, int width) {
    return new Range(book, source, area.part(row, column, height, width));
  }

  @Override
  public List<Range> layers() {
    if (area.firstSheet() == area.lastSheet()) {
      return List.of(this);
    }
    return IntStream.rangeClosed(area.firstSheet(), area.lastSheet())
        .mapToObj(
            sheet ->
                new Range(
                    book,
                    source,
                    new Area(sheet, sheet, top(), left(), area.bottom(), area.right())))
        .toList();
  }

  @Override
  public boolean isSubtotal(int row, int column) {
    BookCell cell = book.at(sheet(), top() + row, left() + column);
    return cell != null
        && cell.isFormula()
        && cell.written()
            .has(
                part ->
                    part instanceof Expression.Call call
                        && (call.name().equals("SUBTOTAL") || call.name().equals("AGGREGATE")));
  }

  @Override
  public boolean isFiltered() {
    return book.isFiltered(sheet());
  }

  @Override
  public boolean isHidden(int row) {
    return book.isHidden(sheet(), top() + row);
  }
}
