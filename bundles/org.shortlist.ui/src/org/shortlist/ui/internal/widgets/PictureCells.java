// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Paints the pictures in a table's rows. A listener for {@code PaintItem} makes GTK measure and
 * draw every cell of the table through Java, which doubles the longest wait of the UI thread. So
 * there each such column is covered by a canvas, placed as a cell editor would be.
 */
final class PictureCells {
  private static final int PAINTING = Util.isGtk() ? SWT.Paint : SWT.PaintItem;

  private final Table table;
  private final CellPainter painter;
  private final Listener painting = Util.isGtk() ? event -> placeSoon() : this::paintItem;
  private final Map<Integer, Canvas> covers = new HashMap<>();
  private List<Integer> columns = List.of();
  private boolean due;

  /** Paints one cell. */
  @FunctionalInterface
  interface CellPainter {
    void paint(int row, int column, GC gc, Rectangle cell);
  }

  PictureCells(Table table, CellPainter painter) {
    this.table = table;
    this.painter = painter;
    table.addListener(SWT.Selection, event -> covers.values().forEach(Canvas::redraw));
  }

  /** How many rows a table has room for, wholly or in part. */
  static int room(Table table) {
    return table.getSize().y / Math.max(1, table.getItemHeight()) + 1;
  }

  /** The rows of a table that are in sight. */
  static int[] rowsInSight(Table table) {
    int top = Math.max(0, table.getTopIndex());
    return IntStream.range(top, Math.min(table.getItemCount(), top + room(table))).toArray();
  }

  /** Sets which columns hold pictures. */
  void setColumns(List<Integer> value) {
    if (value.equals(columns)) {
      return;
    }
    columns = value;
    covers.values().forEach(Canvas::dispose);
    covers.clear();
    table.removeListener(PAINTING, painting);
    if (!columns.isEmpty()) {
      table.addListener(PAINTING, painting);
    }
    if (Util.isGtk()) {
      columns.forEach(column -> covers.put(column, cover(column)));
    }
  }

  /** Paints them again, since a picture may change where no text does. */
  void redraw() {
    if (covers.isEmpty() && !columns.isEmpty()) {
      table.redraw();
    }
    covers.values().forEach(Canvas::redraw);
  }

  private void paintItem(Event event) {
    if (columns.contains(event.index)) {
      int width = table.getColumn(event.index).getWidth();
      painter.paint(
          table.indexOf((TableItem) event.item),
          event.index,
          event.gc,
          new Rectangle(event.x, event.y, width, event.height));
    }
  }

  private Canvas cover(int column) {
    Canvas cover = new Canvas(table, SWT.NO_FOCUS);
    cover.setVisible(false);
    cover.addListener(SWT.Paint, event -> paintCover(cover, column, event.gc));
    cover.addListener(SWT.MouseDown, event -> click(cover, event, SWT.Selection));
    cover.addListener(SWT.MouseDoubleClick, event -> click(cover, event, SWT.DefaultSelection));
    cover.addListener(SWT.MenuDetect, event -> table.getMenu().setVisible(true));
    cover.addListener(
        SWT.MouseVerticalWheel,
        event ->
            table.setTopIndex(
                Math.max(
                    0, Math.min(table.getItemCount() - 1, table.getTopIndex() - event.count))));
    return cover;
  }

  private void paintCover(Canvas cover, int column, GC gc) {
    Rectangle bounds = cover.getBounds();
    gc.setBackground(table.getBackground());
    gc.fillRectangle(0, 0, bounds.width, bounds.height);
    for (int row : rowsInSight(table)) {
      Rectangle place = table.getItem(row).getBounds(column);
      // A row reaches a point beyond its cell.
      Rectangle cell = new Rectangle(0, place.y - bounds.y - 1, bounds.width, place.height + 1);
      if (table.isSelected(row)) {
        gc.setBackground(table.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
        gc.fillRectangle(cell);
      }
      painter.paint(row, column, gc, cell);
    }
  }

  /** A click on a cover is one on the row under it. */
  private void click(Canvas cover, Event event, int type) {
    int y = cover.getLocation().y + event.y;
    for (int row : rowsInSight(table)) {
      Rectangle cell = table.getItem(row).getBounds(0);
      if (cell.contains(cell.x, y) && (event.button == 1 || !table.isSelected(row))) {
        table.setFocus();
        if ((event.stateMask & SWT.MODIFIER_MASK) == 0) {
          table.setSelection(row);
        } else {
          table.select(row);
        }
        table.notifyListeners(type, new Event());
        return;
      }
    }
  }

  /** Whatever moves a cell also paints the table, which must not be changed meanwhile. */
  private void placeSoon() {
    if (!due) {
      due = true;
      table.getDisplay().asyncExec(this::place);
    }
  }

  private void place() {
    due = false;
    if (table.isDisposed()) {
      return;
    }

    covers.forEach(
        (column, cover) -> {
          int width = table.getColumn(column).getWidth();
          cover.setVisible(width > 0 && table.getItemCount() > 0);
          if (cover.getVisible()) {
            // GTK scrolls by points, so this is where the rows begin under the headings.
            Rectangle first = table.getItem(0).getBounds(column);
            int scrolled = table.getVerticalBar().getSelection();
            Rectangle bounds =
                new Rectangle(first.x, first.y + scrolled - 1, width, table.getSize().y);
            if (!bounds.equals(cover.getBounds())
                || !Integer.valueOf(scrolled).equals(cover.getData())) {
              cover.setData(scrolled);
              cover.setBounds(bounds);
              cover.redraw();
            }
          }
        });
  }
}
