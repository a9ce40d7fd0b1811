package org.shortlist.connector.spreadsheet.internal.calc;

import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.engine.Fault;

/**
 * A cell has no value that Shortlist can vouch for. Unlike an error value, IFERROR cannot hide it.
 * It is unchecked because it must pass through POI's functions.
 */
public final class Uncalculable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Cell cell;
  private final String remedy;

  /** Gives the reason as the rest of a sentence that starts with the cell. */
  public Uncalculable(Cell cell, String reason, String remedy) {
    super(reason, null, false, false);
    this.cell = cell;
    this.remedy = remedy;
  }

  /** The same for the user. */
  public Fault fault(Book book) {
    return Fault.inFile(book.file(), 0, book.address(cell) + " " + getMessage() + ".", remedy);
  }
}
