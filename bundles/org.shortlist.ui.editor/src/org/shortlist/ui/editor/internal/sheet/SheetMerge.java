// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;

/** Brings the factors of another table into a sheet, matching columns and factors by name. */
public final class SheetMerge {
  private SheetMerge() {}

  /** A table's cells with decimal points, whatever its own style. */
  public static FactorSheet normalised(Table table) throws InputException {
    List<Integer> numeric =
        Decimals.COLUMNS.stream().map(table::column).filter(column -> column >= 0).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<String> cells = List.copyOf(row.cells());
      for (int column : numeric) {
        cells = FactorSheet.put(cells, column, table.number(row, column));
      }
      rows.add(cells);
    }
    return new FactorSheet(table.header(), rows);
  }

  /**
   * Updates the factors that the sheet has, and inserts the others at a row.
   *
   * @param incoming cells with decimal points
   */
  public static SheetChange into(FactorSheet original, FactorSheet incoming, int at) {
    FactorSheet sheet = original;
    for (String column : incoming.header()) {
      sheet = column.isEmpty() ? sheet : sheet.withColumn(column);
    }
    List<String> names = sheet.names(sheet.allRows());
    Map<String, Integer> known = new HashMap<>();
    sheet.allRows().forEach(row -> known.putIfAbsent(names.get(row), row));
    known.remove("");
    List<List<String>> rows = new ArrayList<>(sheet.rows());
    List<List<String>> added = new ArrayList<>();
    List<Integer> updated = new ArrayList<>();
    Copier copier = new Copier(incoming, sheet);
    List<String> arriving = incoming.names(incoming.allRows());
    for (int row = 0; row < incoming.size(); row++) {
      if (known.containsKey(arriving.get(row))) {
        // A name that comes twice is added the second time, so that the check can point it out.
        int target = known.remove(arriving.get(row));
        rows.set(target, copier.copy(row, rows.get(target)));
        updated.add(target);
      } else {
        added.add(copier.copy(row, List.of()));
      }
    }
    rows.addAll(at, added);
    SheetChange insertion =
        SheetChange.ofRange(new FactorSheet(sheet.header(), rows), at, added.size());
    List<Integer> touched = new ArrayList<>(insertion.rows());
    updated.forEach(row -> touched.add(row < at ? row : row + added.size()));
    return new SheetChange(insertion.sheet(), touched.stream().sorted().toList());
  }

  private record Copier(
      FactorSheet from, List<Integer> targets, List<Integer> numeric, Decimals style) {
    Copier(FactorSheet from, FactorSheet to) {
      this(
          from,
          from.header().stream().map(name -> name.isEmpty() ? -1 : to.column(name)).toList(),
          Decimals.COLUMNS.stream().map(from::column).toList(),
          Decimals.of(to));
    }

    List<String> copy(int row, List<String> onto) {
      List<String> cells = onto;
      for (int column = 0; column < targets.size(); column++) {
        String cell = from.cell(row, column);
        if (targets.get(column) >= 0) {
          cells =
              FactorSheet.put(
                  cells, targets.get(column), numeric.contains(column) ? style.write(cell) : cell);
        }
      }
      return cells;
    }
  }
}
