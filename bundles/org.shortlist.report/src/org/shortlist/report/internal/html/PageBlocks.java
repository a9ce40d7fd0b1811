// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.util.List;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.report.internal.chart.BarsPainter;
import org.shortlist.report.internal.chart.Theme;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/** Lays out a {@link Page} within a section of the report. */
final class PageBlocks {
  private PageBlocks() {}

  static void write(Markup html, Page page) {
    for (Page.Block block : page.blocks()) {
      if (block instanceof Page.Heading heading) {
        html.element("h3", heading.text());
      } else if (block instanceof Page.Paragraph paragraph) {
        html.paragraph(paragraph.text());
      } else if (block instanceof Page.Standing standing) {
        standing(html, standing);
      } else if (block instanceof Page.Bars bars) {
        BarsPainter painter = new BarsPainter(bars);
        html.start("figure").element("figcaption", bars.title());
        SvgPen.figure(
            html,
            bars.title(),
            SvgPen.LINE * painter.lines(),
            pen -> painter.paint(pen, Theme.LIGHT, ChartSvg.WIDTH));
        html.end();
      } else if (block instanceof Page.Grid grid) {
        grid(html, grid);
      }
    }
  }

  static void standing(Markup html, Page.Standing standing) {
    html.paragraph(standing.text(), "class", "standing " + Json.word(standing.tone()));
  }

  static void grid(Markup html, Page.Grid grid) {
    String[] styles = new String[grid.header().size()];
    for (int column = 0; column < styles.length; column++) {
      styles[column] = grid.isNumeric(column) ? "number" : "text";
    }
    html.start("div", "class", "wide").start("table").start("thead");
    row(html, "th", grid.header(), styles);
    html.end().start("tbody");
    grid.rows().forEach(cells -> row(html, "td", cells, styles));
    html.end().end().end();
  }

  private static void row(Markup html, String tag, List<String> cells, String[] styles) {
    html.start("tr");
    for (int column = 0; column < styles.length; column++) {
      String tone =
          ValidatedResult.toneOf(cells.get(column)).map(it -> " " + Json.word(it)).orElse("");
      html.element(tag, cells.get(column), "class", styles[column] + tone);
    }
    html.end();
  }
}
