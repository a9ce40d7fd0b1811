// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/**
 * Keeps a table from cutting a number. A column widens to what it shows, and the pictures or the
 * first column take up the slack, so that the table's edge falls between two columns. The columns
 * before the last picture stay in sight: the pictures give way to them, then long headings, then
 * the first column.
 */
final class ColumnWidths {
  /** The points that a cell and a heading need beside their text. */
  private static final int PADDING = 14;

  private static final int HEADING_PADDING = 20;
  private static final int ICON = 20;

  /** Letters in names are this much wider than the font's average. */
  private static final double WIDE_LETTERS = 1.1;

  /**
   * Widths in characters. A picture has a least, what it prefers to further columns, and a most.
   */
  private static final int LEAST_PICTURE = 6;

  private static final int GOOD_PICTURE = 15;
  private static final int MOST_PICTURE = 45;
  private static final int SHORT_HEADING = 11;
  private static final int SHORT_NAME = 20;

  private final Table table;
  private final Set<String> measured = new HashSet<>();
  private List<? extends Column<?>> columns = List.of();
  private int[] longest = {};
  private int[] narrowest = {};
  private int[] content = {};
  private int character;
  private boolean tight;
  private boolean due;

  ColumnWidths(Table table) {
    this.table = table;
    table.addListener(SWT.Resize, event -> fitSoon());
  }

  /** Starts on new columns, each as wide as its heading and the characters that it asks for. */
  void reset(List<? extends Column<?>> value, Font headings) {
    columns = value;
    measured.clear();
    longest = new int[value.size()];
    content = new int[value.size()];
    narrowest = new int[value.size()];
    character = Controls.width(table, 1);
    GC gc = new GC(table);
    gc.setFont(headings);
    for (int c = 0; c < value.size(); c++) {
      Column<?> column = value.get(c);
      narrowest[c] =
          Math.max(
              gc.stringExtent(column.title).x + HEADING_PADDING,
              (int) (WIDE_LETTERS * Controls.width(table, column.characters + 2)));
      table.getColumn(c).setWidth(narrowest[c]);
    }
    gc.dispose();
    fitSoon();
  }

  /** Follows columns that look the same, of which another may lead. */
  void follow(List<? extends Column<?>> value) {
    boolean same =
        IntStream.range(0, value.size())
            .allMatch(c -> value.get(c).leading == columns.get(c).leading);
    columns = value;
    if (!same) {
      fitSoon();
    }
  }

  /** Takes back what the columns have grown, to fit the next rows alone. */
  void tighten() {
    measured.clear();
    for (int c = 1; c < longest.length; c++) {
      if (longest[c] > 0) {
        longest[c] = 0;
        content[c] = 0;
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
      if (width > content[column]) {
        content[column] = width;
        fitSoon();
      }
    }
  }

  /** GTK may be drawing a row, and must not be resized meanwhile. */
  private void fitSoon() {
    if (!due) {
      due = true;
      table.getDisplay().asyncExec(this::fit);
    }
  }

  private void fit() {
    due = false;
    if (table.isDisposed() || columns.isEmpty()) {
      return;
    }
    int[] pictures = IntStream.range(0, columns.size()).filter(this::isPicture).toArray();
    int kept = pictures.length == 0 ? 0 : pictures[pictures.length - 1];
    int room = table.getClientArea().width;
    int figures = fitFigures(kept, room);
    int first =
        Math.min(
            wanted(0), kept == 0 ? wanted(0) : Math.max(SHORT_NAME * character, room - figures));
    int left = room - first - figures;

    // GTK stretches the last column, so its width tells nothing. It never holds figures.
    int last = table.getColumnCount() - 1;
    int good = pictures.length * GOOD_PICTURE * character;
    int next = kept + 1;
    for (; next < last; next++) {
      int partner = next + 1 < columns.size() && columns.get(next + 1).paired ? width(next + 1) : 0;
      int reserved = next == kept + 1 && pictures.length == 1 ? LEAST_PICTURE * character : good;
      if (left - width(next) - partner < reserved) {
        break;
      }
      left -= width(next);
    }
    boolean allInSight = next >= last;
    int slack =
        allInSight
            ? Math.min(
                left,
                Math.max(
                    good,
                    Math.min(
                        last < columns.size() ? left / 2 : left - PADDING,
                        pictures.length * MOST_PICTURE * character)))
            : left;
    boolean drawn = fitPictures(pictures, slack);
    table.getColumn(0).setWidth(first + (drawn || allInSight ? 0 : Math.max(0, slack)));
  }

  /** Widens columns to their content, and tells the width of those that must stay in sight. */
  private int fitFigures(int kept, int room) {
    int[] figures = IntStream.range(1, kept).filter(c -> !isPicture(c)).toArray();
    boolean wasTight = tight;
    tight = wanted(0) + IntStream.of(figures).map(this::wanted).sum() > room;
    if (tight || wasTight) {
      for (int c : figures) {
        table
            .getColumn(c)
            .setWidth(
                tight
                    ? Math.min(narrowest[c], Math.max(content[c], SHORT_HEADING * character))
                    : narrowest[c]);
      }
    }
    for (int c = 1; c < content.length; c++) {
      if (width(c) < content[c]) {
        table.getColumn(c).setWidth(content[c]);
      }
    }
    return IntStream.of(figures).map(this::width).sum();
  }

  /** Shares out the slack, and tells whether any picture has room. */
  private boolean fitPictures(int[] pictures, int slack) {
    int least = LEAST_PICTURE * character;
    boolean all = slack >= pictures.length * least;
    for (int c : pictures) {
      table
          .getColumn(c)
          .setWidth(
              all ? slack / pictures.length : columns.get(c).leading && slack >= least ? slack : 0);
    }
    return pictures.length > 0 && slack >= least;
  }

  private boolean isPicture(int column) {
    return columns.get(column).painter.isPresent();
  }

  private int wanted(int column) {
    return Math.max(narrowest[column], content[column]);
  }

  private int width(int column) {
    return table.getColumn(column).getWidth();
  }
}
