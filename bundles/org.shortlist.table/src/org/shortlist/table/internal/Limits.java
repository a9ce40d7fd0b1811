package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/** How much input is read before it is refused. All are far above real use. */
public enum Limits {
  /** The size of any file. */
  FILE_BYTES(128_000_000, "The file has more than %,d bytes."),
  /** The length of a line of a table. */
  LINE_CHARACTERS(4_000_000, "The line has more than %,d characters."),
  /** The rows of a table. */
  ROWS(2_000_000, "The table has more than %,d rows."),
  /** The cells of a table. */
  CELLS(30_000_000, "The table has more than %,d cells."),
  /** The size of a workbook's parts once unpacked. */
  UNPACKED_BYTES(200_000_000, "The workbook unpacks to more than %,d bytes.");

  private final int most;
  private final String message;

  Limits(int most, String message) {
    this.most = most;
    this.message = message;
  }

  /** The largest amount allowed. */
  public int most() {
    return most;
  }

  /** Refuses an amount beyond this limit. */
  public void check(long amount, Path file, int line) throws InputException {
    if (amount > most) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              String.format(Locale.ROOT, message, most),
              "That is Shortlist's limit: check that this is the right file, or make it smaller."));
    }
  }
}
