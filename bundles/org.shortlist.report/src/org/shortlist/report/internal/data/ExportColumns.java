// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.shortlist.engine.Effect;

/** Builds a table column by column, so that each heading stands beside the code of its cells. */
final class ExportColumns<T> {
  private final List<String> header = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Function<T, ExportCell>> cells = new ArrayList<>();
  private int keyColumns = Integer.MAX_VALUE;

  /** Adds a column. A heading that is taken, as by a factor named "failure", gets a number. */
  void add(String heading, Function<T, ExportCell> cell) {
    String unique = heading;
    for (int copy = 2; !taken.add(unique); copy++) {
      unique = heading + " (" + copy + ")";
    }
    header.add(unique);
    cells.add(cell);
  }

  /** Adds the estimate and the two ends of the interval of an effect on a response. */
  void addEffect(String response, Function<T, Effect> effect) {
    add("effect:" + response, item -> ExportCell.of(effect.apply(item).estimate()));
    add("lower:" + response, item -> ExportCell.of(effect.apply(item).lower()));
    add("upper:" + response, item -> ExportCell.of(effect.apply(item).upper()));
  }

  /** Marks the columns that follow as those that a full workbook leaves to the CSV file. */
  void startDetails() {
    keyColumns = header.size();
  }

  DataTable table(String name, List<T> items) {
    return new DataTable(
        name,
        header,
        Math.min(keyColumns, header.size()),
        items.size(),
        index -> cells.stream().map(cell -> cell.apply(items.get(index))).toList());
  }
}
