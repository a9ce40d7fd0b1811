package org.shortlist.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.study.internal.text.Page;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.RowTable;

/** Lays out a {@link Page}: paragraphs that wrap and can be selected, and native tables. */
final class PageViewer extends Composite {
  /** A longer table scrolls by itself. */
  private static final int ROWS_SHOWN = 20;

  /** A table with a longer cell holds sentences, which must wrap. */
  private static final int LONGEST_CELL = 60;

  private static final int MARGIN = 12;

  private final ScrolledComposite scroller;
  private final Composite body;
  private int widestTable;

  PageViewer(Composite parent, Page page) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    scroller = new ScrolledComposite(this, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, MARGIN).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
    fill(page);
  }

  private void fill(Page page) {
    text(body, page.title()).setFont(JFaceResources.getHeaderFont());
    for (Page.Block block : page.blocks()) {
      if (block instanceof Page.Heading heading) {
        text(body, heading.text()).setFont(JFaceResources.getBannerFont());
      } else if (block instanceof Page.Paragraph paragraph) {
        text(body, paragraph.text());
      } else if (block instanceof Page.Grid grid) {
        if (holdsSentences(grid)) {
          wrapping(grid);
        } else {
          table(grid);
        }
      }
    }
    body.layout(true, true);
    reflow();
  }

  /** A page for the clipboard, with tabs between the cells of its tables. */
  static String plainText(Page page) {
    String end = System.lineSeparator();
    StringBuilder text = new StringBuilder(page.title()).append(end);
    for (Page.Block block : page.blocks()) {
      text.append(end);
      if (block instanceof Page.Heading heading) {
        text.append(heading.text()).append(end);
      } else if (block instanceof Page.Paragraph paragraph) {
        text.append(paragraph.text()).append(end);
      } else if (block instanceof Page.Grid grid) {
        text.append(TabbedText.of(grid.header(), grid.rows()));
      }
    }
    return text.toString();
  }

  /** The width at which no table scrolls sideways. */
  int tableWidth() {
    return widestTable + 4 * MARGIN;
  }

  /** How high the page is at a width. */
  int heightAt(int width) {
    return body.computeSize(width, SWT.DEFAULT).y;
  }

  private void reflow() {
    scroller.setMinHeight(heightAt(scroller.getClientArea().width));
  }

  private StyledText text(Composite parent, String content) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
    text.setText(content);
    text.setCaret(null);
    text.setBackground(body.getBackground());
    GridDataFactory.fillDefaults().grab(parent == body, false).applyTo(text);
    return text;
  }

  private static boolean holdsSentences(Page.Grid grid) {
    return grid.rows().size() <= ROWS_SHOWN
        && grid.rows().stream().flatMap(List::stream).anyMatch(c -> c.length() > LONGEST_CELL);
  }

  private void wrapping(Page.Grid grid) {
    Composite cells = new Composite(body, SWT.NONE);
    cells.setBackground(body.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cells);
    GridLayoutFactory.fillDefaults()
        .numColumns(grid.header().size())
        .spacing(2 * MARGIN, MARGIN / 2)
        .applyTo(cells);
    Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    grid.header().forEach(title -> text(cells, title).setFont(bold));
    for (List<String> row : grid.rows()) {
      for (String cell : row) {
        GridData data = (GridData) text(cells, cell).getLayoutData();
        data.grabExcessHorizontalSpace = cell.length() > LONGEST_CELL / 2;
      }
    }
  }

  private void table(Page.Grid grid) {
    List<Column<List<String>>> columns = new ArrayList<>();
    for (int c = 0; c < grid.header().size(); c++) {
      int index = c;
      String title = grid.header().get(c);
      int longest = grid.rows().stream().mapToInt(row -> row.get(index).length()).max().orElse(0);
      columns.add(
          new Column<>(
              title,
              Math.min(LONGEST_CELL, longest),
              c > 0 && grid.isNumeric(c) ? SWT.RIGHT : SWT.LEFT,
              row -> row.get(index),
              Optional.empty()));
    }
    RowTable<List<String>> table =
        new RowTable<>(body, SWT.MULTI | SWT.BORDER, String.join(", ", grid.header()), row -> row);
    table.setColumns(columns);
    table.setRows(grid::rows);
    widestTable = Math.max(widestTable, table.width());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, table.heightOf(Math.min(grid.rows().size(), ROWS_SHOWN)))
        .applyTo(table.control());
  }
}
