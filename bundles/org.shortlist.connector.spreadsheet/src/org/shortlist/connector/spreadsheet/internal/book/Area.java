// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import org.apache.poi.ss.util.CellRangeAddress;
import org.shortlist.connector.spreadsheet.internal.functions.CellRange;

/**
 * A block of cells, on one sheet or on a run of sheets. All bounds count from 0 and are included.
 *
 * @param firstSheet the first sheet
 * @param lastSheet the last sheet
 * @param top the first row
 * @param left the first column
 * @param bottom the last row
 * @param right the last column
 */
public record Area(int firstSheet, int lastSheet, int top, int left, int bottom, int right) {
  /** The block from one cell to another on its sheet. */
  public static Area of(BookCell first, BookCell last) {
    return new Area(
        first.sheet(), first.sheet(), first.row(), first.column(), last.row(), last.column());
  }

  static Area of(int sheet, CellRangeAddress range) {
    return new Area(
        sheet,
        sheet,
        Math.max(range.getFirstRow(), 0),
        Math.max(range.getFirstColumn(), 0),
        range.getLastRow() < 0 ? CellRange.ROWS - 1 : range.getLastRow(),
        range.getLastColumn() < 0 ? CellRange.COLUMNS - 1 : range.getLastColumn());
  }

  /** Whether it is a single cell. */
  public boolean isCell() {
    return firstSheet == lastSheet && top == bottom && left == right;
  }

  public int height() {
    return bottom - top + 1;
  }

  public int width() {
    return right - left + 1;
  }

  public boolean contains(int sheet, int row, int column) {
    return row >= top
        && row <= bottom
        && column >= left
        && column <= right
        && sheet >= firstSheet
        && sheet <= lastSheet;
  }

  public boolean overlaps(Area other) {
    return top <= other.bottom
        && other.top <= bottom
        && left <= other.right
        && other.left <= right
        && firstSheet <= other.lastSheet
        && other.firstSheet <= lastSheet;
  }

  /** A block on the same sheets, placed from this one's first cell. */
  public Area part(int row, int column, int height, int width) {
    return new Area(
        firstSheet,
        lastSheet,
        top + row,
        left + column,
        top + row + height - 1,
        left + column + width - 1);
  }
}
