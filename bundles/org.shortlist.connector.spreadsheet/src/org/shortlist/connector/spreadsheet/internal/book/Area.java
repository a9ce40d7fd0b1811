package org.shortlist.connector.spreadsheet.internal.book;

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
  /** Whether it is a single cell. */
  public boolean isCell() {
    return firstSheet == lastSheet && top == bottom && left == right;
  }
}
