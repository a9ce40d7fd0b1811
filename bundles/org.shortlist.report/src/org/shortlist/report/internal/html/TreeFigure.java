// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.util.Optional;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.report.internal.chart.Theme;
import org.shortlist.report.internal.chart.TreeFrame;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.report.internal.chart.TreePainter;

/** The section with the picture of the search: one for each response, since its effects show. */
final class TreeFigure {
  private TreeFigure() {}

  static void write(Markup html, FactorListing listing) {
    Snapshot snapshot = listing.snapshot();
    if (snapshot.groups().isEmpty()) {
      html.paragraph(ReportMessages.get("treeFigure.empty"));
      return;
    }
    html.paragraph(ReportMessages.get("treeFigure.caption"), "class", "aside");
    TreeLayout layout = TreeLayout.of(snapshot, TreeLayout.Scale.WIDENED);
    int height = (int) Math.ceil(SvgPen.LINE * TreePainter.lines(listing));
    TreeFrame frame = new TreeFrame(ChartSvg.WIDTH, height, SvgPen.LINE, 1, 0);
    for (int r = 0; r < snapshot.responses().size(); r++) {
      int response = r;
      html.start("figure");
      SvgPen.figure(
          html,
          ReportMessages.get("treeFigure.title"),
          height,
          pen ->
              new TreePainter(pen, layout, listing, response, Theme.LIGHT, frame)
                  .paint(Optional.empty()));
      html.end();
    }
  }
}
