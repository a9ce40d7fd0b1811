// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.functions.CellRange;

/**
 * Reads addresses such as {@code $A1}, {@code A1:B2}, {@code A:B} and {@code 1:2}.
 *
 * @param version the size of a sheet, around which relative references wrap
 * @param down how many rows relative references move, as when a formula is copied
 * @param across how many columns they move
 */
record Addresses(SpreadsheetVersion version, int down, int across) {
  private static final int LETTERS = 26;
  private static final int NONE = -1;

  /** A cell, or with {@link #NONE} for the other part a row or a column. */
  private record Corner(int row, int column) {
    boolean isCell() {
      return row != NONE && column != NONE;
    }

    boolean isLike(Corner other) {
      return (row == NONE) == (other.row == NONE) && (column == NONE) == (other.column == NONE);
    }
  }

  /** The area that comes next; if none does, the text stays where it was. */
  Optional<Area> read(FormulaText text, int firstSheet, int lastSheet) {
    int start = text.position();
    Corner first = corner(text);
    int middle = text.position();
    Corner last = first != null && text.takeAdjoining(':') ? corner(text) : null;
    if (first == null || last == null || !first.isLike(last)) {
      boolean cell = first != null && first.isCell();
      text.moveTo(cell ? middle : start);
      last = cell ? first : null;
    }
    if (first == null || last == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Area(
            firstSheet,
            lastSheet,
            Math.max(0, Math.min(first.row(), last.row())),
            Math.max(0, Math.min(first.column(), last.column())),
            first.row() == NONE ? CellRange.ROWS - 1 : Math.max(first.row(), last.row()),
            first.column() == NONE
                ? CellRange.COLUMNS - 1
                : Math.max(first.column(), last.column())));
  }

  private @Nullable Corner corner(FormulaText text) {
    boolean columnFixed = text.takeAdjoining('$');
    int column = 0;
    while (isLetter(text.peek()) && column <= CellRange.COLUMNS) {
      column = column * LETTERS + Character.toUpperCase(text.next()) - 'A' + 1;
    }
    boolean rowFixed = column == 0 ? columnFixed : text.takeAdjoining('$');
    int row = 0;
    boolean digits = false;
    while (text.peek() >= '0' && text.peek() <= '9' && row <= CellRange.ROWS) {
      row = row * 10 + text.next() - '0';
      digits = true;
    }
    if (row == 0 && (digits || column == 0)
        || row > CellRange.ROWS
        || column > CellRange.COLUMNS
        || FormulaText.isInWord(text.peek())
        || "([!".indexOf(text.peek()) >= 0) {
      return null;
    }
    return new Corner(
        moved(row, rowFixed ? 0 : down, version.getMaxRows()),
        moved(column, columnFixed ? 0 : across, version.getMaxColumns()));
  }

  private static boolean isLetter(char c) {
    return c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z';
  }

  private static int moved(int number, int shift, int size) {
    return number == 0 || shift == 0 ? number - 1 : Math.floorMod(number - 1 + shift, size);
  }
}
