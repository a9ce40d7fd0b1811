// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.text.internal.DecimalPoints;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.RowTable;

/** Shows a page's grid as a native table, in which decimals line up. */
final class PageTables {
  /** A longer table scrolls by itself. */
  static final int ROWS_SHOWN = 20;

  /** A column with one such cell is aligned right, even if others hold words. */
  private static final Pattern FIGURE = Pattern.compile("[+×-]?\\d[\\d.,e%-]*( .*)?");

  private static final Pattern INTERVAL = Pattern.compile("(-?\\d\\S*) to (-?\\d\\S*)");

  private PageTables() {}

  /** Adds the table to a grid layout. */
  static void create(Composite parent, Page.Grid grid) {
    List<Column<List<String>>> columns = new ArrayList<>();
    for (int c = 0; c < grid.header().size(); c++) {
      int index = c;
      String title = grid.header().get(c);
      Function<List<String>, String> cell = row -> row.get(index);
      if (c > 0 && holdsIntervals(grid, cell)) {
        columns.add(
            figures(
                grid,
                UiMessages.get("pageTables.titleFrom", title),
                cell.andThen(text -> end(text, 1))));
        columns.add(
            figures(grid, UiMessages.get("shared.intervalTo"), cell.andThen(text -> end(text, 2)))
                .paired());
      } else if (c > 0 && grid.rows().stream().map(cell).anyMatch(FIGURE.asMatchPredicate())) {
        columns.add(figures(grid, title, cell));
      } else {
        columns.add(new Column<>(title, 0, SWT.LEFT, cell).growing());
      }
    }
    RowTable<List<String>> table =
        new RowTable<>(
            parent, SWT.MULTI | SWT.BORDER, String.join(", ", grid.header()), row -> row);
    table.setColumns(columns);
    table.setRows(grid::rows);
    int last = grid.header().size() - 1;
    if (grid.rows().stream().allMatch(row -> ValidatedResult.toneOf(row.get(last)).isPresent())) {
      table.setIcon(row -> Icons.of(ValidatedResult.toneOf(row.get(last)).orElseThrow()));
    }
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, table.heightOf(Math.min(grid.rows().size(), ROWS_SHOWN)))
        .applyTo(table.control());
  }

  private static Column<List<String>> figures(
      Page.Grid grid, String title, Function<List<String>, String> cell) {
    return new Column<>(title, 0, SWT.RIGHT, cell)
        .linedUp(DecimalPoints.of(grid.rows().stream().map(cell)));
  }

  private static boolean holdsIntervals(Page.Grid grid, Function<List<String>, String> cell) {
    List<String> filled = grid.rows().stream().map(cell).filter(text -> !text.isEmpty()).toList();
    return !filled.isEmpty() && filled.stream().allMatch(INTERVAL.asMatchPredicate());
  }

  private static String end(String interval, int which) {
    Matcher ends = INTERVAL.matcher(interval);
    return ends.matches() ? ends.group(which) : "";
  }
}
