// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.SheetChange;

/**
 * The current cell, and typing into it, with a spreadsheet's keys. The table itself selects rows;
 * this adds the column. The cell is in the first selected row, where a paste also starts.
 */
public final class Cursor {
  private final FactorGrid grid;
  private final Table table;
  private final TableEditor editor;
  private final Runnable onTyping;
  private int column;
  private @Nullable Typing typing;

  /**
   * Starts to follow the mouse and the keys, and tells a listener when {@link #hasTyping} may have
   * changed.
   */
  public Cursor(FactorGrid grid, Runnable typed) {
    this.onTyping = typed;
    this.grid = grid;
    table = grid.table();
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.grabVertical = true;
    table.addListener(SWT.MouseDown, this::clicked);
    table.addListener(SWT.MouseDoubleClick, event -> edit(""));
    table.addListener(SWT.KeyDown, this::pressed);
    table.addListener(SWT.Selection, event -> table.redraw());
    table.addListener(SWT.PaintItem, this::paint);
  }

  /** The sheet's column in which the cursor stands. */
  public int column() {
    return Math.max(0, Math.min(column, grid.sheet().header().size() - 1));
  }

  /** Moves to a column, or to the nearest that exists. */
  public void moveTo(int wanted) {
    column = wanted;
    column = column();
    table.showColumn(table.getColumn(Math.min(column + 1, table.getColumnCount() - 1)));
    table.redraw();
  }

  /** Opens the current cell for typing, with its text selected or replaced by a first character. */
  public void edit(String typed) {
    commit();
    int place = grid.firstSelectedPlace();
    if (place < 0) {
      return;
    }
    int row = grid.shown().get(place);
    Text text = new Text(table, SWT.SINGLE);
    String cell = grid.sheet().cell(row, column());
    text.setText(typed.isEmpty() ? cell : typed);
    typing = new Typing(text, typed.isEmpty() ? text.getText() : cell, grid.sheet(), row, column());
    table.showSelection();
    editor.setEditor(text, table.getItem(place), column() + 1);
    text.setFocus();
    text.setSelection(typed.length(), text.getCharCount());
    onTyping.run();
    text.addListener(SWT.Modify, event -> onTyping.run());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Traverse, this::left);
    text.addListener(SWT.KeyDown, this::stepped);
  }

  /** Whether a cell holds typing that is not yet in the table. */
  public boolean hasTyping() {
    Typing open = typing;
    return open != null
        && !open.text().isDisposed()
        && !open.text().getText().equals(open.before());
  }

  /** Takes what is being typed into the table. */
  public void commit() {
    Typing open = typing;
    if (open == null) {
      return;
    }
    boolean changed = hasTyping() && open.sheet() == grid.sheet();
    String value = changed ? open.text().getText().strip() : "";
    close();
    if (changed) {
      List<Integer> row = List.of(open.row());
      grid.apply(
          EditorMessages.get("edit.cell"),
          new SheetChange(open.sheet().filled(row, open.column(), value), row));
    }
  }

  private void close() {
    Typing open = typing;
    typing = null;
    if (open != null && !open.text().isDisposed()) {
      if (open.text().isFocusControl()) {
        table.setFocus();
      }
      editor.setEditor(null);
      open.text().setVisible(false);
      // The widget may be in the midst of its own event.
      table.getDisplay().asyncExec(open.text()::dispose);
      onTyping.run();
    }
  }

  private void clicked(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    for (int at = 1; item != null && at < table.getColumnCount(); at++) {
      if (item.getBounds(at).contains(event.x, event.y)) {
        column = at - 1;
        table.redraw();
      }
    }
  }

  private void pressed(Event event) {
    boolean command = (event.stateMask & (SWT.CTRL | SWT.COMMAND | SWT.ALT)) != 0;
    boolean altGr = (event.stateMask & (SWT.CTRL | SWT.ALT)) == (SWT.CTRL | SWT.ALT);
    if (command && !altGr) {
      return;
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveTo(column() - 1);
      case SWT.ARROW_RIGHT -> moveTo(column() + 1);
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> edit("");
      default -> {
        if (event.character <= ' ' || event.character == SWT.DEL) {
          return;
        }
        edit(String.valueOf(event.character));
      }
    }
    event.doit = false;
  }

  private void left(Event event) {
    switch (event.detail) {
      case SWT.TRAVERSE_ESCAPE -> close();
      case SWT.TRAVERSE_RETURN -> step(1);
      case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
        commit();
        moveTo(column() + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1));
        edit("");
      }
      default -> {
        return;
      }
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void stepped(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      step(event.keyCode == SWT.ARROW_UP ? -1 : 1);
    }
  }

  /** Commits, and goes to the row that was the neighbour before the edit could re-sort them. */
  private void step(int by) {
    int next = grid.firstSelectedPlace() + by;
    List<Integer> shown = grid.shown();
    commit();
    if (next >= 0 && next < shown.size()) {
      grid.select(List.of(shown.get(next)));
    }
  }

  private void paint(Event event) {
    if (event.index == column() + 1 && grid.holdsCursor((TableItem) event.item)) {
      Rectangle cell = ((TableItem) event.item).getBounds(event.index);
      event.gc.drawRectangle(cell.x, event.y + 1, cell.width - 2, event.height - 3);
    }
  }

  private record Typing(Text text, String before, FactorSheet sheet, int row, int column) {}
}
