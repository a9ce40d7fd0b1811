// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.Omission;
import org.shortlist.engine.Factor;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.internal.widgets.Controls;

/** The numbers of input files as rows to tick, each with its levels or why it is left out. */
final class CandidateTable {
  private static final int LEAST_SIZE = 120;
  private static final int SHORTEST_NAME = 8;
  private static final int LONGEST_NAME = 26;
  private static final int LEVEL_CHARACTERS = 34;

  /** The room of the box to tick, in characters. */
  private static final int BOX = 7;

  private final Table table;
  private List<Candidate> rows = List.of();

  /**
   * Adds the table to a grid.
   *
   * @param selected takes the row that the user goes to
   * @param ticked is told when they tick or untick one
   */
  CandidateTable(Composite parent, Consumer<Candidate> selected, Runnable ticked) {
    table =
        new Table(parent, SWT.VIRTUAL | SWT.CHECK | SWT.MULTI | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_SIZE, LEAST_SIZE).applyTo(table);
    Controls.setName(table, EditorMessages.get("numbersStep.title"));
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText(EditorMessages.get("numbersStep.name"));
    TableColumn levels = new TableColumn(table, SWT.LEFT);
    levels.setText(EditorMessages.get("numbersStep.levels"));
    levels.setWidth(Controls.width(table, LEVEL_CHARACTERS));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            Candidate one = rows.get(table.indexOf(item));
            if (event.detail == SWT.CHECK) {
              one.tick(item.getChecked());
              ticked.run();
            }
            selected.accept(one);
          }
        });
  }

  private static void fill(TableItem item, Candidate one) {
    item.setText(new String[] {one.name(), fate(one)});
    item.setChecked(one.isTicked());
  }

  /** A number's levels, or why it has none. */
  static String fate(Candidate one) {
    String fate =
        one.omission().map(Omission::reason).orElse(EditorMessages.get("numbersStep.unticked"));
    if (one.isTicked()) {
      Factor factor = one.factor();
      fate =
          EditorMessages.get("numbersStep.range", factor.low(), factor.high(), one.unit()).strip();
    }
    return fate;
  }

  /** Shows other rows. */
  void show(List<Candidate> candidates) {
    rows = List.copyOf(candidates);
    table.setItemCount(rows.size());
    // Afterwards, since GTK moves the selection off a row that goes.
    table.deselectAll();
    int longest = rows.stream().mapToInt(one -> one.name().length()).max().orElse(0);
    table
        .getColumn(0)
        .setWidth(
            Controls.width(table, BOX + Math.max(SHORTEST_NAME, Math.min(longest, LONGEST_NAME))));
    refresh();
  }

  void refresh() {
    table.clearAll();
  }

  List<Candidate> shown() {
    return rows;
  }

  List<Candidate> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** Scrolls to a number's row, if it is shown. */
  void reveal(Candidate one) {
    if (rows.contains(one)) {
      table.showItem(table.getItem(rows.indexOf(one)));
    }
  }

  /** Selects those of some numbers that are shown. */
  void select(List<Candidate> candidates) {
    Set<Candidate> wanted = new HashSet<>(candidates);
    table.setSelection(
        IntStream.range(0, rows.size()).filter(row -> wanted.contains(rows.get(row))).toArray());
  }
}
