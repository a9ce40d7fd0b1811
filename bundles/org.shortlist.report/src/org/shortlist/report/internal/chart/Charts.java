// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.ReportMessages;

/** The two charts of a screening. They have no title, since their surroundings give one. */
public final class Charts {
  /** How many bars the chart of effects has at most, unless told otherwise. */
  public static final int BARS = 25;

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Charts() {}

  /** The largest effects on a response as ranked bars, with their intervals and the thresholds. */
  public static JFreeChart effects(Snapshot snapshot, int response, Theme theme) {
    return effects(snapshot, response, theme, FONT, BARS);
  }

  /** The same in a given font, with at most so many bars. */
  public static JFreeChart effects(
      Snapshot snapshot, int response, Theme theme, Font font, int bars) {
    return EffectsChart.create(snapshot, response, new ChartStyle(theme, font), bars);
  }

  /** How many factors have an estimate of their own, and so could have a bar. */
  public static int estimated(Snapshot snapshot, int response) {
    return EffectsChart.ranked(snapshot, response).size();
  }

  /** The upper limit against the runs made (Kleijnen, Bettonvil and Persson 2003, figure 5). */
  public static JFreeChart limit(Snapshot snapshot, int response, Theme theme) {
    return limit(snapshot, response, theme, FONT);
  }

  /** The same in a given font. */
  public static JFreeChart limit(Snapshot snapshot, int response, Theme theme, Font font) {
    return LimitChart.create(snapshot, response, new ChartStyle(theme, font));
  }

  /** Fits the chart of the limit into a view, with a title in place of the names of its axes. */
  public static void entitle(JFreeChart chart, String text, boolean wide) {
    TextTitle title = new TextTitle(text, chart.getLegend().getItemFont().deriveFont(Font.BOLD));
    title.setPaint(chart.getLegend().getItemPaint());
    title.setPadding(6, 0, 0, 0);
    chart.setTitle(title);
    chart.getXYPlot().getRangeAxis().setLabel(null);
    NumberAxis runs = (NumberAxis) chart.getXYPlot().getDomainAxis();
    runs.setLabel(null);
    // The spaces keep the labels apart.
    runs.setNumberFormatOverride(
        new DecimalFormat(
            "'   " + ReportMessages.get("charts.runs", "'#,##0'") + "   '",
            DecimalFormatSymbols.getInstance(Locale.ROOT)));
    chart.getLegend().setPosition(wide ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
  }
}
