// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shortlist.text.internal.DecimalPoints;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.StudyFaults;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.RowSelection;
import org.shortlist.ui.editor.internal.sheet.SheetChange;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * Shows the factors through a filter and an order. Only the rows in sight have widgets filled in.
 * The widget's first column holds each row's number and its fault; the sheet's columns follow.
 */
public final class FactorGrid {
  private static final int PADDING = 28;
  private static final int LEAST_DIGITS = 3;
  private static final int NARROWEST = 70;
  private static final int WIDEST = 420;

  private static final int REMOVED_AT_ONCE = 2000;
  private static final int TRIM_MILLIS = 10;

  private final EditedStudy draft;
  private final Table table;
  private final Consumer<List<Integer>> changed;
  private SheetChange seen = new SheetChange(new FactorSheet(List.of(), List.of()), List.of());
  private StudyFaults faults = StudyFaults.NONE;
  private RowSelection lens = RowSelection.PLAIN;
  private List<Integer> shown = List.of();
  private IntFunction<Stream<String>> cells = seen.sheet().linedUp();
  private int cursorRow = -1;
  private final Runnable trim = this::trim;

  /**
   * Makes the table, which tells a listener its selected rows when they or the cells have changed.
   */
  public FactorGrid(Composite parent, EditedStudy draft, Consumer<List<Integer>> changed) {
    this.draft = draft;
    this.changed = changed;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Controls.setName(table, EditorMessages.get("page.factors"));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.PaintItem, this::paintFault);
    table.addListener(SWT.Selection, event -> selectionChanged());
    TableColumn number = new TableColumn(table, SWT.LEFT);
    number.setText(EditorMessages.get("grid.number"));
    number.setToolTipText(EditorMessages.get("grid.numberTip"));
    number.addListener(SWT.Selection, event -> look(RowSelection.PLAIN.filtered(lens.filter())));
  }

  /** The widget. */
  public Table table() {
    return table;
  }

  /** The cells that are shown. */
  public FactorSheet sheet() {
    return seen.sheet();
  }

  /** The filter and the order. */
  public RowSelection lens() {
    return lens;
  }

  /** The rows in view, in their order. */
  public List<Integer> shown() {
    return shown;
  }

  /** The selected rows, in the order in which they are shown. */
  public List<Integer> selected() {
    return selectedPlaces().sorted().mapToObj(shown::get).toList();
  }

  /** The place in view of the first selected row; -1 if there is none. */
  int firstSelectedPlace() {
    return selectedPlaces().min().orElse(-1);
  }

  /**
   * Whether an item is the first selected one. It is asked for every row that is painted, and GTK
   * would list the whole selection each time.
   */
  boolean holdsCursor(TableItem item) {
    return item.getData() instanceof Integer row && row == cursorRow;
  }

  /** Selects those of some rows that are in view, and scrolls to the first. */
  public void select(List<Integer> rows) {
    Set<Integer> wanted = new HashSet<>(rows);
    int[] places =
        IntStream.range(0, shown.size()).filter(at -> wanted.contains(shown.get(at))).toArray();
    if (places.length > 1 && places.length == table.getItemCount()) {
      table.selectAll();
    } else if (!Arrays.equals(places, table.getSelectionIndices())) {
      table.setSelection(places);
    }
    selectionChanged();
  }

  /** Changes the filter or the order, and keeps the selection. */
  public void look(RowSelection next) {
    List<Integer> selected = selected();
    lens = next;
    showRows();
    select(selected);
  }

  /** Makes an edit that can be undone. */
  public void apply(String name, SheetChange change) {
    draft.factors().apply(name, selected(), change);
    update();
  }

  /** Catches up with the draft. */
  public void update() {
    SheetChange current = draft.factors().current();
    if (faults != draft.faults()) {
      faults = draft.faults();
      table.redraw();
    }
    if (current != seen) {
      FactorSheet before = sheet();
      seen = current;
      cells = sheet().linedUp();
      if (!before.header().equals(sheet().header()) || before.size() == 0) {
        showColumns(before);
      }
      showRows();
      select(current.rows());
    }
  }

  private IntStream selectedPlaces() {
    return Arrays.stream(table.getSelectionIndices()).filter(place -> place < shown.size());
  }

  private void selectionChanged() {
    List<Integer> rows = selected();
    cursorRow = rows.isEmpty() ? -1 : rows.get(0);
    changed.accept(rows);
  }

  private void showRows() {
    shown = lens.rows(sheet());
    table.setSortColumn(lens.isSorted() ? table.getColumn(lens.column() + 1) : null);
    table.setSortDirection(lens.descending() ? SWT.DOWN : SWT.UP);
    int kept = table.getItemCount() - REMOVED_AT_ONCE;
    resize(Math.max(kept, shown.size()));
    table.clearAll();
    trimSoon();
  }

  /** GTK takes long to remove a row, so many go in several steps, and are blank meanwhile. */
  private void trimSoon() {
    if (table.getItemCount() > shown.size()) {
      table.getDisplay().timerExec(TRIM_MILLIS, trim);
    }
  }

  private void trim() {
    if (!table.isDisposed() && table.getItemCount() > shown.size()) {
      int count = Math.max(shown.size(), table.getItemCount() - REMOVED_AT_ONCE);
      if (count == 0) {
        resize(0);
      } else {
        table.setItemCount(count);
      }
      trimSoon();
    }
  }

  /**
   * GTK hands the cursor on from each row that is removed to the next, and fills that one in. This
   * is slow, and can crash at the last row, so the cursor first goes to the row that stays longest.
   */
  private void resize(int count) {
    if (count < table.getItemCount()) {
      int top = table.getTopIndex();
      table.setSelection(0);
      table.setItemCount(Math.max(1, count));
      table.deselectAll();
      table.setTopIndex(top < shown.size() ? top : 0);
    }
    table.setItemCount(count);
  }

  private void showColumns(FactorSheet before) {
    List<String> header = sheet().header();
    if (header.size() < before.header().size()) {
      lens = RowSelection.PLAIN.filtered(lens.filter());
    }
    resize(0);
    shown = List.of();
    while (table.getColumnCount() > header.size() + 1) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < header.size() + 1) {
      int column = table.getColumnCount() - 1;
      new TableColumn(table, SWT.LEFT)
          .addListener(SWT.Selection, event -> look(lens.toggled(column)));
    }
    table
        .getColumn(0)
        .setWidth(
            Controls.width(
                    table, Math.max(LEAST_DIGITS, Integer.toString(sheet().size()).length()) + 1)
                + PADDING);
    for (int column = 0; column < header.size(); column++) {
      fit(table.getColumn(column + 1), sheet(), column);
    }
  }

  /** Titles a column, and makes it wide enough for its title and its longest cell. */
  public static void fit(TableColumn widget, FactorSheet sheet, int column) {
    String title = sheet.header().get(column);
    widget.setText(LegacyActionTools.escapeMnemonics(title));
    widget.setToolTipText(KnownColumns.help(title));
    // GTK stretches the last column, which would carry figures far from their row.
    boolean last = column == sheet.header().size() - 1;
    widget.setAlignment(sheet.holdsNumbers(column) && !last ? SWT.RIGHT : SWT.LEFT);
    DecimalPoints points = sheet.decimalPoints(column);
    String longest = column == sheet.column("name") ? "n".repeat(14) : title + "__";
    for (int row = 0; row < sheet.size(); row++) {
      String cell = points.pad(sheet.cell(row, column));
      longest = cell.length() > longest.length() ? cell : longest;
    }
    GC gc = new GC(widget.getParent());
    try {
      widget.setWidth(Math.max(NARROWEST, Math.min(WIDEST, gc.textExtent(longest).x + PADDING)));
    } finally {
      gc.dispose();
    }
  }

  private void fill(TableItem item, int place) {
    if (place < 0 || place >= shown.size()) {
      item.setData(null);
      return;
    }
    int row = shown.get(place);
    item.setText(
        Stream.concat(Stream.of(Integer.toString(row + 1)), cells.apply(row))
            .toArray(String[]::new));
    item.setData(row);
  }

  /** Painted, since an item's image would make a virtual table measure every row again. */
  private void paintFault(Event event) {
    if (event.index == 0
        && event.item.getData() instanceof Integer row
        && !faults.ofRow(row).isEmpty()) {
      Image icon = Notice.icon(faults.ofRow(row).get(0).isError());
      Rectangle cell = ((TableItem) event.item).getBounds(0);
      Rectangle size = icon.getBounds();
      event.gc.drawImage(
          icon, cell.x + cell.width - size.width - 2, event.y + (event.height - size.height) / 2);
    }
  }
}
