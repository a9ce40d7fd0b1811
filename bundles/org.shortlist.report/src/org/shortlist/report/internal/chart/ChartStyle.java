// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.shortlist.engine.Response;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.Figures;

/** Gives both charts one look. */
record ChartStyle(Theme theme, Font font) {
  private static final Stroke THIN = new BasicStroke(1);

  /** A threshold's line, and its name in the legend. */
  record Threshold(String name, double value, Stroke stroke) {}

  /** The thresholds of a response; none if the study gives none. */
  static List<Threshold> thresholds(Response response) {
    if (!response.hasThresholds()) {
      return List.of();
    }
    Threshold mustFind =
        new Threshold(ReportMessages.get("chartStyle.mustFind"), response.mustFind(), dashes(7, 3));
    return response.ignoreBelow() == response.mustFind()
        ? List.of(mustFind)
        : List.of(
            new Threshold(
                ReportMessages.get("chartStyle.ignoreBelow"), response.ignoreBelow(), dashes(2, 3)),
            mustFind);
  }

  private static Stroke dashes(float on, float off) {
    return new BasicStroke(
        1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
  }

  ValueMarker marker(Threshold threshold, int sign) {
    return new ValueMarker(sign * threshold.value(), theme.threshold(), threshold.stroke());
  }

  ValueMarker zero() {
    return new ValueMarker(0, theme.threshold(), THIN);
  }

  Stroke gridStroke() {
    return THIN;
  }

  LegendItemCollection legend(Response response) {
    LegendItemCollection items = new LegendItemCollection();
    for (Threshold threshold : thresholds(response)) {
      items.add(
          new LegendItem(
              threshold.name() + " " + figure(response, threshold.value()),
              null,
              null,
              null,
              new Line2D.Double(-9, 0, 9, 0),
              threshold.stroke(),
              theme.threshold()));
    }
    return items;
  }

  void apply(Axis axis) {
    axis.setLabelFont(font);
    axis.setLabelPaint(theme.text());
    axis.setTickLabelFont(font);
    axis.setTickLabelPaint(theme.text());
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
  }

  JFreeChart chart(Plot plot, String whenEmpty) {
    plot.setBackgroundPaint(theme.background());
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(6, 4, 0, 18));
    plot.setNoDataMessage(whenEmpty);
    plot.setNoDataMessageFont(font);
    plot.setNoDataMessagePaint(theme.text());
    JFreeChart chart = new JFreeChart(null, font, plot, true);
    chart.setBackgroundPaint(theme.background());
    chart.setTextAntiAlias(true);
    LegendTitle legend = chart.getLegend();
    legend.setItemFont(font);
    legend.setItemPaint(theme.text());
    legend.setBackgroundPaint(theme.background());
    legend.setItemLabelPadding(new RectangleInsets(0, 3, 2, 10));
    return chart;
  }

  private static String figure(Response response, double effect) {
    return response.logarithmic() ? "×" + Figures.number(Math.exp(effect)) : Figures.number(effect);
  }

  /** Tick labels that read like every other number in a result. */
  static NumberFormat figures(Response response) {
    return new NumberFormat() {
      private static final long serialVersionUID = 1L;

      @Override
      @NonNullByDefault({})
      public StringBuffer format(double number, StringBuffer to, FieldPosition position) {
        return to.append(figure(response, number));
      }

      @Override
      @NonNullByDefault({})
      public StringBuffer format(long number, StringBuffer to, FieldPosition position) {
        return to.append(figure(response, number));
      }

      @Override
      @NonNullByDefault({})
      public Number parse(String text, ParsePosition position) {
        throw new UnsupportedOperationException("Tick labels are never read back");
      }
    };
  }
}
