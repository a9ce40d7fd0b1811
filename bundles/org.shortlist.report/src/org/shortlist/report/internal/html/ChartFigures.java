// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.awt.AWTError;
import java.awt.Font;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.report.internal.chart.Charts;
import org.shortlist.report.internal.chart.Theme;

/** The sections that show the charts of the effects and of the upper limit, one a response. */
final class ChartFigures {
  /** What fits on a printed page. */
  private static final int MOST_BARS = 36;

  private static final int BAR_HEIGHT = 22;
  private static final int AXIS_HEIGHT = 85;
  private static final int LIMIT_HEIGHT = 270;

  private final Markup html;
  private final Snapshot snapshot;
  private final List<Response> responses;
  private int drawn;

  ChartFigures(Markup html, Snapshot snapshot) {
    this.html = html;
    this.snapshot = snapshot;
    responses = snapshot.responses();
  }

  void effects(boolean refuted) {
    if (refuted) {
      html.paragraph(ReportMessages.get("chartFigures.searchOnly"), "class", "standing doubt");
    }
    if (IntStream.range(0, responses.size()).allMatch(r -> Charts.estimated(snapshot, r) == 0)) {
      html.paragraph(ReportMessages.get("chartFigures.noneMeasured"));
      return;
    }
    html.paragraph(ReportMessages.get("chartFigures.effects.caption"), "class", "aside");
    int wanted = Math.min(MOST_BARS, Math.max(Charts.BARS, snapshot.count(Verdict.IMPORTANT)));
    for (int r = 0; r < responses.size(); r++) {
      int response = r;
      int bars = Math.min(wanted, Charts.estimated(snapshot, r));
      figure(
          ReportMessages.get("chartFigures.effectsOn", responses.get(r).name()),
          AXIS_HEIGHT + BAR_HEIGHT * bars,
          font -> Charts.effects(snapshot, response, Theme.LIGHT, font, wanted));
    }
  }

  void limits(boolean refuted) {
    if (refuted) {
      html.paragraph(ReportMessages.get("chartFigures.searchBelieved"), "class", "standing doubt");
    }
    html.paragraph(ReportMessages.get("chartFigures.limit.caption"), "class", "aside");
    for (int r = 0; r < responses.size(); r++) {
      int response = r;
      figure(
          ReportMessages.get("chartFigures.limitFor", responses.get(r).name()),
          LIMIT_HEIGHT,
          font -> Charts.limit(snapshot, response, Theme.LIGHT, font));
    }
  }

  private void figure(String title, int height, Function<Font, JFreeChart> chart) {
    html.start("figure");
    if (responses.size() > 1) {
      html.element("figcaption", title);
    }
    ChartSvg svg;
    try {
      svg = ChartSvg.draw(chart, height, "chart" + ++drawn);
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      // Java measures text through the system's fonts, and each release fails in its own way on a
      // server that has none. The rest of the report is still worth having.
      html.paragraph(ReportMessages.get("chartFigures.cannotDraw", e), "class", "alert");
      html.end();
      return;
    }
    svg.write(html, title);
    html.end();
  }
}
