// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table.Row;

/** Gathers rows within the limits: trims cells, drops empty rows, and stores equal texts once. */
public final class RowCollector {
  private static final int REMEMBERED = 1 << 14;

  /** What a row, a cell and a text take in the heap, besides the characters. */
  private static final int ROW_BYTES = 64;

  private static final int CELL_BYTES = 4;
  private static final int TEXT_BYTES = 44;

  /** After so many rows, those so far are taken as a sample of the whole text. */
  private static final int SAMPLE_ROWS = 10_000;

  private final Path file;
  private final List<Row> rows = new ArrayList<>();
  private final String[] recent = new String[REMEMBERED];
  private long cellCount;
  private long heapBytes;

  /** Starts with no rows. */
  public RowCollector(Path file) {
    this.file = file;
    Arrays.fill(recent, "");
  }

  /** Adds a row unless it is empty, and tells whether it did. */
  public boolean add(int line, List<String> texts) throws InputException {
    List<String> cells = new ArrayList<>(texts.size());
    int width = 0;
    for (String text : texts) {
      String cell = shared(Cells.trim(text));
      cells.add(cell);
      width = cell.isEmpty() ? width : cells.size();
    }
    if (width == 0) {
      return false;
    }
    cellCount += width;
    heapBytes += ROW_BYTES + CELL_BYTES * width;
    ReadLimits.CELLS.check(cellCount, file, line);
    ReadLimits.ROWS.check(rows.size(), file, line);
    return rows.add(new Row(line, cells.subList(0, width)));
  }

  /** Refuses a text whose rows will not fit in memory, judging by those in its first characters. */
  void checkWillFit(long charactersRead, long characters) throws InputException {
    if (rows.size() % SAMPLE_ROWS == 0) {
      // The file's bytes and its text stay in memory until the last row is read.
      ReadLimits.checkMemory(2 * characters + heapBytes * characters / charactersRead, file);
    }
  }

  /** The rows so far, without their empty last cells. */
  public List<Row> rows() {
    return rows;
  }

  private String shared(String text) {
    int slot = text.hashCode() & (REMEMBERED - 1);
    if (!text.equals(recent[slot])) {
      recent[slot] = text;
      heapBytes += TEXT_BYTES + text.length();
    }
    return recent[slot];
  }
}
