// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shortlist.report.internal.chart.BarsPainter;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.widgets.Banner;
import org.shortlist.ui.internal.widgets.Colours;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/**
 * Lays out a {@link Page}: verdicts, charts, paragraphs that can be selected, and native tables.
 */
final class PageViewer extends Composite {

  /** A table with a longer cell holds sentences, which must wrap. */
  private static final int LONGEST_CELL = 60;

  private static final int MARGIN = 12;

  private final ScrolledComposite scroller;
  private final Composite body;

  /** The links go with the page's first verdict. */
  PageViewer(Composite parent, Page page, Map<String, Runnable> links) {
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
    fill(page, links);
  }

  private void fill(Page page, Map<String, Runnable> links) {
    Map<String, Runnable> unused = links;
    Page.Block before = new Page.Paragraph(page.title());
    text(body, page.title()).setFont(JFaceResources.getHeaderFont());
    for (Page.Block block : page.blocks()) {
      if (block instanceof Page.Heading heading) {
        GridDataFactory.fillDefaults()
            .indent(0, MARGIN / 2)
            .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
        text(body, heading.text()).setFont(JFaceResources.getBannerFont());
      } else if (block instanceof Page.Paragraph paragraph) {
        text(body, paragraph.text());
      } else if (block instanceof Page.Standing standing) {
        Banner banner = new Banner(body, standing, unused);
        if (block == page.blocks().get(0)) {
          banner.emphasize();
        }
        unused = Map.of();
      } else if (block instanceof Page.Bars bars) {
        chart(bars, before instanceof Page.Heading);
      } else if (block instanceof Page.Grid grid) {
        if (holdsSentences(grid)) {
          wrapping(grid);
        } else {
          PageTables.create(body, grid);
        }
      }
      before = block;
    }
    body.layout(true, true);
    reflow();
  }

  /** A page for the clipboard, with tabs between the cells of its tables. */
  static String plainText(Page page) {
    String end = System.lineSeparator();
    StringBuilder text = new StringBuilder(page.title()).append(end);
    for (Page.Block block : page.blocks()) {
      text.append(block instanceof Page.Bars ? "" : end);
      if (block instanceof Page.Standing standing) {
        text.append(standing.text()).append(end);
      } else if (block instanceof Page.Heading heading) {
        text.append(heading.text()).append(end);
      } else if (block instanceof Page.Paragraph paragraph) {
        text.append(paragraph.text()).append(end);
      } else if (block instanceof Page.Grid grid) {
        text.append(TabbedText.of(grid.header(), grid.rows()));
      }
    }
    return text.toString();
  }

  private void reflow() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  /** Right under a heading, a chart's title is only its caption. */
  private void chart(Page.Bars bars, boolean headed) {
    if (!bars.title().isEmpty()) {
      text(body, bars.title())
          .setFont(headed ? JFaceResources.getDialogFont() : JFaceResources.getBannerFont());
    }
    BarsPainter painter = new BarsPainter(bars);
    PictureCanvas<BarsPainter> picture = new PictureCanvas<>(body, SWT.NO_FOCUS, bars.title());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, (int) Math.ceil(painter.lines() * picture.sheet().line()))
        .applyTo(picture.control());
    picture.setDrawing(
        (graphics, sheet) -> {
          painter.paint(sheet.pen(graphics), sheet.theme(), sheet.width());
          return painter;
        });
  }

  private StyledText text(Composite parent, String content) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
    text.setText(content);
    text.setCaret(null);
    // Eclipse's dark theme would give each paragraph a box of another shade.
    text.setData(Controls.UNTHEMED, true);
    blend(text);
    text.addPaintListener(event -> blend(text));
    GridDataFactory.fillDefaults().grab(parent == body, false).applyTo(text);
    return text;
  }

  /** Follows the colour that the theme gives the page. */
  private static void blend(StyledText text) {
    Color back = text.getParent().getBackground();
    if (!back.equals(text.getBackground())) {
      text.setBackground(back);
      text.setForeground(Colours.of(Colours.themeOn(back).text()));
    }
  }

  private static boolean holdsSentences(Page.Grid grid) {
    return grid.rows().size() <= PageTables.ROWS_SHOWN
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
}
