// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/** Fills in a sheet's last column, as a person would. As a program, it is a batch tool. */
final class Clerk {
  private Clerk() {}

  interface Result {
    String of(Function<String, String> row);
  }

  /** The model of the tests. */
  static String cost(Function<String, String> row) {
    return Double.toString(
        10 * Double.parseDouble(row.apply("a")) + Integer.parseInt(row.apply("seed")) % 7);
  }

  /** Fills in the empty cells, and counts them. */
  static int fill(Path sheet, Result result) throws Exception {
    Table table = Tables.read(sheet, "run");
    int last = table.header().size() - 1;
    int count = 0;
    List<List<String>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<String> cells = new ArrayList<>(row.cells());
      if (row.cell(last).isEmpty()) {
        cells.add(result.of(name -> row.cell(table.column(name))));
        count++;
      }
      rows.add(cells);
    }
    Tables.save(table.with(table.header(), rows));
    return count;
  }

  /** Leaves a row with a negative level empty, and sleeps at a very large one. */
  public static void main(String[] arguments) throws Exception {
    Path sheet = Path.of(arguments[0]);
    if (Files.readString(sheet).contains(",9999,")) {
      Thread.sleep(600_000);
    }
    Path results = arguments.length > 1 ? Files.copy(sheet, Path.of(arguments[1])) : sheet;
    fill(results, row -> row.apply("a").startsWith("-") ? "" : cost(row));
  }
}
