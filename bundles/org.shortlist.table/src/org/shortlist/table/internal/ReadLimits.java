// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/** How much input is read before it is refused. All are far above real use. */
public enum ReadLimits {
  /** The size of any file. */
  FILE_BYTES(128_000_000, "readLimits.bytes"),
  /** The length of a line of a table. */
  LINE_CHARACTERS(4_000_000, "readLimits.lineLength"),
  /** The rows of a table. */
  ROWS(2_000_000, "readLimits.rows"),
  /** The cells of a table. */
  CELLS(30_000_000, "readLimits.cells"),
  /** The size of a workbook's parts once unpacked. */
  UNPACKED_BYTES(200_000_000, "readLimits.unpacked");

  /** Above this share of the heap, Java spends its time collecting garbage. */
  private static final double USABLE_HEAP = 0.8;

  private final int most;
  private final String messageKey;

  ReadLimits(int most, String messageKey) {
    this.most = most;
    this.messageKey = messageKey;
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
              TableMessages.get(
                  "readLimits.memory",
                  grouped((long) (bytes / USABLE_HEAP) >> 20),
                  grouped(heap >> 20)),
              TableMessages.get("readLimits.memory.remedy")));
    }
  }

  /** Refuses an amount beyond this limit. */
  public void check(long amount, Path file, int line) throws InputException {
    if (amount > most) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              TableMessages.get(messageKey, grouped(most)),
              TableMessages.get("readLimits.remedy")));
    }
  }

  private static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
