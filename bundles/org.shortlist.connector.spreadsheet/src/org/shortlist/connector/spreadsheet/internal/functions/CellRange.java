// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

/** Cells on a sheet, as opposed to an array of values. */
public interface CellRange extends ValueGrid {
  /** The rows of a sheet. */
  int ROWS = 1 << 20;

  /** The columns of a sheet. */
  int COLUMNS = 1 << 14;

  int sheet();

  int top();

  int left();

  /** Other cells of its sheet, placed from its first cell. They may lie outside it. */
  @Override
  CellRange part(int row, int column, int height, int width);

  boolean isHidden(int row);

  /** Whether a filter is at work on its sheet. Then every hidden row counts as filtered out. */
  boolean isFiltered();

  /** Whether a cell calls SUBTOTAL or AGGREGATE. */
  boolean isSubtotal(int row, int column);
}
