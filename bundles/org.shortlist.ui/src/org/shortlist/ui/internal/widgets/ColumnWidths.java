// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * Keeps a table from cutting a number. A column widens to what it shows, and one elastic column
 * takes up the slack, so that the table's edge falls between two columns.
 */
final class ColumnWidths {
  /** The points that a cell needs beside its text. */
  private static final int PADDING = 14;

  private static final int ICON = 20;

  /**
   * The width of a picture, in characters: the least, what it prefers to further columns, the most.
   */
  private static final int LEAST_PICTURE = 8;

  private static final int GOOD_PICTURE = 15;
  private static final int MOST_PICTURE = 45;

  private final Table table;
  private final Set<String> measured = new HashSet<>();
  private int[] longest = {};
  private int[] narrowest = {};
  private IntPredicate paired = column -> false;
  private int picture;
  private int firstWidth;
  private boolean due;

  ColumnWidths(Table table) {
    this.table = table;
    table.addListener(SWT.Resize, event -> fitSoon());
  }

  /**
   * Starts on new columns. The picture is elastic, or the first column if there is none or no room
   * for it.
   */
  void reset(int pictureColumn, IntPredicate secondOfPair) {
    paired = secondOfPair;
    picture = pictureColumn;
    measured.clear();
    longest = new int[table.getColumnCount()];
    narrowest = Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).toArray();
    firstWidth = narrowest[0];
    fitSoon();
  }

  /** Takes back what the columns have grown, to fit the next rows alone. */
  void tighten() {
    measured.clear();
    for (int c = 1; c < longest.length; c++) {
      if (longest[c] > 0) {
        longest[c] = 0;
        table.getColumn(c).setWidth(narrowest[c]);
      }
    }
    fitSoon();
  }

  /** Makes room for a cell's text. One far shorter than the longest so far is not measured. */
  void admit(int column, String text, Font font, boolean icon) {
    boolean figure = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    if (text.length() > longest[column]
        || !figure && 4 * text.length() > 3 * longest[column] && measured.add(text)) {
      longest[column] = Math.max(longest[column], text.length());
      GC gc = new GC(table);
      gc.setFont(font);
      int width = gc.stringExtent(text).x + PADDING + (icon ? ICON : 0);
      gc.dispose();
      TableColumn widget = table.getColumn(column);
      // GTK is drawing the row, and must not be resized meanwhile.
      table.getDisplay().asyncExec(() -> widen(widget, width));
    }
  }

  private void widen(TableColumn column, int width) {
    if (!column.isDisposed() && column.getWidth() < width) {
      column.setWidth(width);
      firstWidth = table.indexOf(column) == 0 ? width : firstWidth;
      fitSoon();
    }
  }

  private void fitSoon() {
    if (!due) {
      due = true;
      table.getDisplay().asyncExec(this::fit);
    }
  }

  private void fit() {
    due = false;
    if (table.isDisposed() || table.getColumnCount() < 2) {
      return;
    }
    int last = table.getColumnCount() - 1;
    int good = picture < 0 ? 0 : Controls.width(table, GOOD_PICTURE);
    int least = picture < 0 ? 0 : Controls.width(table, LEAST_PICTURE);
    int left = table.getClientArea().width - firstWidth;
    int next = 1;
    // GTK stretches the last column, so its width tells nothing. It never holds figures.
    for (; next < last; next++) {
      int width = next == picture ? 0 : table.getColumn(next).getWidth();
      int partner = paired.test(next + 1) ? table.getColumn(next + 1).getWidth() : 0;
      if (left - width - partner < (next <= picture ? 0 : next == picture + 1 ? least : good)) {
        break;
      }
      left -= width;
    }
    int slack =
        next == last
            ? Math.min(
                left, Math.max(good, Math.min(left / 2, Controls.width(table, MOST_PICTURE))))
            : left;
    boolean drawn = picture >= 0 && picture < next && slack >= least;
    table.getColumn(0).setWidth(firstWidth + (drawn || next == last ? 0 : Math.max(0, slack)));
    if (picture >= 0) {
      table.getColumn(picture).setWidth(drawn ? slack : 0);
    }
  }
}
