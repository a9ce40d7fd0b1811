// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.Summary;

/** The largest effect that could still be hidden, as a staircase over the runs. */
final class LimitChart {
  /** More steps than a chart has pixels are thinned out. */
  private static final int MOST_STEPS = 1000;

  /**
   * A limit that starts this many times above the threshold gets a logarithmic axis, which then has
   * two labelled powers of ten at least.
   */
  private static final double WIDE_RATIO = 50;

  private LimitChart() {}

  static JFreeChart create(Snapshot snapshot, int response, ChartStyle style) {
    Response measured = snapshot.responses().get(response);
    List<Snapshot.Limit> limits =
        snapshot.limits().stream()
            .filter(limit -> Double.isFinite(limit.values().get(response)))
            .toList();
    double present = Summary.limit(snapshot, response);
    // What is still possible now was possible before.
    double now = Double.isFinite(present) ? present : 0;
    double highest =
        limits.stream().mapToDouble(limit -> limit.values().get(response)).reduce(now, Math::max);
    ValueAxis values = axis(measured, highest);
    NumberAxis runs = new NumberAxis(ReportMessages.get("limitChart.runs"));
    runs.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    runs.setRange(0, Math.max(1, snapshot.runs()) * 1.02);
    style.apply(values);
    style.apply(runs);

    XYSeries steps = new XYSeries(measured.name(), false);
    int stride = limits.size() / MOST_STEPS + 1;
    for (int i = 0; i < limits.size(); i++) {
      Snapshot.Limit limit = limits.get(i);
      boolean last = i == limits.size() - 1;
      double value = Math.max(Math.max(now, limit.values().get(response)), values.getLowerBound());
      boolean level =
          !steps.isEmpty() && steps.getY(steps.getItemCount() - 1).doubleValue() == value;
      if (!level && (last || i % stride == 0)) {
        steps.add(limit.runs(), value);
      }
      if (last) {
        steps.add(runs.getUpperBound(), value);
      }
    }
    XYStepRenderer renderer = new XYStepRenderer();
    renderer.setSeriesPaint(0, style.theme().undecided());
    renderer.setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    XYPlot plot = new XYPlot(new XYSeriesCollection(steps), runs, values, renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(style.theme().grid());
    plot.setRangeGridlineStroke(style.gridStroke());
    boolean drawn = !limits.isEmpty();
    plot.setRangeGridlinesVisible(drawn);
    values.setVisible(drawn);
    runs.setVisible(drawn);
    plot.setFixedLegendItems(drawn ? style.legend(measured) : new LegendItemCollection());
    if (drawn) {
      ChartStyle.thresholds(measured).forEach(line -> plot.addRangeMarker(style.marker(line, 1)));
    }
    return style.chart(plot, ReportMessages.get("limitChart.noneYet"));
  }

  private static ValueAxis axis(Response response, double highest) {
    double lowest = response.ignoreBelow() > 0 ? response.ignoreBelow() : response.mustFind();
    double top = Math.max(highest, response.mustFind());
    if (lowest > 0 && top > WIDE_RATIO * lowest) {
      LogAxis axis = new LogAxis(ReportMessages.get("limitChart.upperLimitLog"));
      axis.setSmallestValue(Double.MIN_NORMAL);
      axis.setRange(lowest / 2, top * 1.3);
      axis.setTickUnit(new NumberTickUnit(Math.ceil(Math.log10(top / lowest) / 6)));
      axis.setNumberFormatOverride(ChartStyle.figures(response));
      return axis;
    }
    NumberAxis axis = new NumberAxis(ReportMessages.get("limitChart.upperLimit"));
    axis.setRange(0, top > 0 ? top * 1.05 : 1);
    axis.setNumberFormatOverride(ChartStyle.figures(response));
    return axis;
  }
}
