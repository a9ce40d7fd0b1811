package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.SheetRange;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;

/** Cells of a book as POI's functions take them. A cell is calculated only when it is read. */
final class Range extends AreaEvalBase {
  private final Book book;
  private final CellSource source;
  private final Area area;

  private record Sheets(int getFirstSheetIndex, int getLastSheetIndex) implements SheetRange {}

  Range(Book book, CellSource source, Area area) {
    super(
        new Sheets(area.firstSheet(), area.lastSheet()),
        area.top(),
        area.left(),
        area.bottom(),
        area.right());
    this.book = book;
    this.source = source;
    this.area = area;
  }

  /**
   * The value in line with a cell, which is how a range stands for one value in a plain formula.
   */
  ValueEval inLineWith(Cell cell) {
    int row = isRow() ? 0 : cell.row() - area.top();
    int column = isColumn() ? 0 : cell.column() - area.left();
    boolean inside = row >= 0 && row < getHeight() && column >= 0 && column < getWidth();
    return inside && area.firstSheet() == area.lastSheet()
        ? getRelativeValue(row, column)
        : ErrorEval.VALUE_INVALID;
  }

  /** Whole columns without the million empty rows at their end; any other range as it is. */
  Range trimmed() {
    boolean wholeColumns =
        area.top() == 0 && area.bottom() == SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    return wholeColumns ? offset(0, book.rowCount(), 0, getWidth() - 1) : this;
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return getRelativeValue(area.firstSheet(), row, column);
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    Cell cell = book.at(sheet, area.top() + row, area.left() + column);
    return cell == null ? BlankEval.instance : source.read(cell);
  }

  @Override
  public Range offset(int top, int bottom, int left, int right) {
    return new Range(
        book,
        source,
        new Area(
            area.firstSheet(),
            area.lastSheet(),
            area.top() + top,
            area.left() + left,
            area.top() + bottom,
            area.left() + right));
  }

  @Override
  public TwoDEval getRow(int row) {
    return offset(row, row, 0, getWidth() - 1);
  }

  @Override
  public TwoDEval getColumn(int column) {
    return offset(0, getHeight() - 1, column, column);
  }

  @Override
  public boolean isSubTotal(int row, int column) {
    Cell cell = book.at(area.firstSheet(), area.top() + row, area.left() + column);
    boolean[] found = {false};
    if (cell != null) {
      cell.expression()
          .walk(
              part ->
                  found[0] |=
                      part instanceof Expression.Call call && call.name().equals("SUBTOTAL"));
    }
    return found[0];
  }

  @Override
  public boolean isRowHidden(int row) {
    return book.isHidden(area.firstSheet(), area.top() + row);
  }
}
