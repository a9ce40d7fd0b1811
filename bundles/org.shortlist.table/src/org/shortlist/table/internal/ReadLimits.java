// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/** How much input is read before it is refused. All are far above real use. */
public enum ReadLimits {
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

  /** Above this share of the heap, Java spends its time collecting garbage. */
  private static final double USABLE_HEAP = 0.8;

  private final int most;
  private final String message;

  ReadLimits(int most, String message) {
    this.most = most;
    this.message = message;
  }

  /** The largest amount allowed. */
  public int most() {
    return most;
  }

  /** Refuses a file that would need more memory than Java may take, before it is tried. */
  public static void checkMemory(long bytes, Path file) throws InputException {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > USABLE_HEAP * heap) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              String.format(
                  Locale.ROOT,
                  "Reading the file needs at least %,d MB of memory, and Java may use %,d MB in all.",
                  (long) (bytes / USABLE_HEAP) >> 20,
                  heap >> 20),
              "Remove the rows and columns that are not needed, or raise -Xmx in SHORTLIST_JAVA_OPTS or eclipse.ini."));
    }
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
