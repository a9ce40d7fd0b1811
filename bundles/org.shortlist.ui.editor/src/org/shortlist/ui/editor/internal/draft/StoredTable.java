// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.read.FactorTables;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;

/**
 * A factor table as it was last seen on disk.
 *
 * @param file where it is, or is to be
 * @param stamp its time and size then; empty if it did not exist
 * @param table what it held; empty if it did not exist or could not be read
 * @param sheet the same cells, for editing
 * @param faults why it could not be read
 */
record StoredTable(
    Path file, String stamp, Optional<Table> table, FactorSheet sheet, List<Fault> faults) {
  static StoredTable read(Path file) {
    String stamp = stampOf(file);
    if (stamp.isEmpty()) {
      return new StoredTable(file, stamp, Optional.empty(), FactorSheet.EMPTY, List.of());
    }
    try {
      Table table = FactorTables.read(file);
      return new StoredTable(file, stamp, Optional.of(table), FactorSheet.of(table), List.of());
    } catch (InputException unreadable) {
      return new StoredTable(file, stamp, Optional.empty(), FactorSheet.EMPTY, unreadable.faults());
    }
  }

  boolean isCurrent() {
    return stampOf(file).equals(stamp);
  }

  /** This table at another path, if it has gone from its own and that one holds the same cells. */
  Optional<StoredTable> movedTo(Path other) {
    return Files.exists(file)
        ? Optional.empty()
        : Optional.of(read(other))
            .filter(found -> found.faults.isEmpty() && found.sheet.equals(sheet));
  }

  /** Edited cells as the study's reader would find them after a save. */
  Optional<Table> holding(FactorSheet edited) {
    if (edited.equals(sheet)) {
      return table;
    }
    return Optional.of(
        table.isPresent()
            ? table.get().with(edited.header(), edited.rows())
            : edited.asTable(file));
  }

  /** Writes edited cells, in the file's own dialect if it has one. */
  StoredTable write(FactorSheet edited) throws IOException {
    if (table.isPresent() && Files.exists(file)) {
      Tables.save(table.get().with(edited.header(), edited.rows()));
    } else {
      Tables.writeForPeople(file, edited.header(), edited.rows());
    }
    StoredTable written = read(file);
    return new StoredTable(file, written.stamp, written.table, edited, written.faults);
  }

  private static String stampOf(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException absent) {
      return "";
    }
  }
}
