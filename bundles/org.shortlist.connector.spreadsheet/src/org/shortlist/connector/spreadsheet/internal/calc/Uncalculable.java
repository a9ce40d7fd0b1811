// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.engine.Fault;

/**
 * A cell has no value that Shortlist can vouch for. Unlike an error value, IFERROR cannot hide it.
 */
public final class Uncalculable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient BookCell cell;
  private final String remedy;
  private final boolean selfContained;

  /** Gives the reason as the rest of a sentence that starts with the cell. */
  public Uncalculable(BookCell cell, String reason, String remedy) {
    this(cell, reason, remedy, false);
  }

  Uncalculable(BookCell cell, String reason, String remedy, boolean selfContained) {
    super(reason, null, false, false);
    this.cell = cell;
    this.remedy = remedy;
    this.selfContained = selfContained;
  }

  public BookCell cell() {
    return cell;
  }

  /** Whether a cell's saved value holds for as long as the cells in its formula do not change. */
  boolean allowsSavedValueOf(BookCell other) {
    return selfContained
        && cell == other
        && !cell.expression()
            .has(
                part ->
                    part.computesReference()
                        || part instanceof Expression.Draw
                        || part instanceof Expression.Unsupported rest && !rest.selfContained());
  }

  /** The same for the user. */
  public Fault fault(Book book) {
    return Fault.inFile(book.file(), 0, book.address(cell) + " " + getMessage() + ".", remedy);
  }
}
