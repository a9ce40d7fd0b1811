// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/** A factor table's cells, before they are read as factors. */
public final class FactorTables {
  private FactorTables() {}

  /** The table in a file, found by the columns that every factor table has. */
  public static Table read(Path file) throws InputException {
    return Tables.read(file, Keys.REQUIRED_COLUMNS.toArray(String[]::new));
  }

  /** Cells as a reader would find them in a new file. */
  public static Table of(Path file, List<String> header, List<List<String>> rows) {
    try {
      return Tables.parse(String.join(",", Keys.REQUIRED_COLUMNS), file).with(header, rows);
    } catch (InputException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
