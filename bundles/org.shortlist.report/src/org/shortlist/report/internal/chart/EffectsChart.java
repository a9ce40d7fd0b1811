// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRendererState;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.Figures;

/** Ranked horizontal bars in the colours of their verdicts, each with its interval. */
final class EffectsChart {
  private EffectsChart() {}

  /** The factors that have an estimate of their own: the important first, then by size. */
  static List<Finding> ranked(Snapshot snapshot, int response) {
    Comparator<Finding> important =
        Comparator.comparing(finding -> finding.verdicts().get(response) != Verdict.IMPORTANT);
    return snapshot.findings().stream()
        .filter(finding -> !finding.factor().isDummy())
        .filter(finding -> Double.isFinite(finding.effects().get(response).estimate()))
        .sorted(
            important.thenComparingDouble(
                finding -> -Math.abs(finding.effects().get(response).estimate())))
        .toList();
  }

  static JFreeChart create(Snapshot snapshot, int response, ChartStyle style, int bars) {
    Response measured = snapshot.responses().get(response);
    List<Finding> all = ranked(snapshot, response);
    List<Finding> shown = all.subList(0, Math.min(bars, all.size()));
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    extent.accept(0);
    for (Finding finding : shown) {
      Effect effect = finding.effects().get(response);
      data.addValue(effect.estimate(), measured.name(), finding.factor().name());
      DoubleStream.of(effect.estimate(), effect.lower(), effect.upper())
          .filter(Double::isFinite)
          .forEach(extent);
    }
    CategoryAxis names = new CategoryAxis();
    names.setMaximumCategoryLabelWidthRatio(0.42f);
    names.setLowerMargin(0.01);
    names.setUpperMargin(0.01);
    names.setCategoryMargin(0.3);
    NumberAxis effects =
        new NumberAxis(
            ReportMessages.get(
                shown.size() < all.size() ? "effectsChart.axisOfTop" : "effectsChart.axis",
                measured.name(),
                shown.size(),
                all.size()));
    effects.setNumberFormatOverride(ChartStyle.figures(measured));
    style.apply(names);
    style.apply(effects);

    CategoryPlot plot =
        new CategoryPlot(data, names, effects, new Bars(shown, response, style.theme()));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setRangeGridlinePaint(style.theme().grid());
    plot.setRangeGridlineStroke(style.gridStroke());
    plot.setRangeGridlinesVisible(!shown.isEmpty());
    effects.setVisible(!shown.isEmpty());
    plot.setFixedLegendItems(shown.isEmpty() ? new LegendItemCollection() : style.legend(measured));
    if (!shown.isEmpty()) {
      markThresholds(plot, measured, style, extent);
    }
    double span = extent.getMax() - extent.getMin();
    double margin = span > 0 ? 0.03 * span : 1;
    effects.setRange(extent.getMin() < 0 ? extent.getMin() - margin : 0, extent.getMax() + margin);
    return style.chart(
        plot,
        snapshot.finished()
            ? ReportMessages.get("effectsChart.noneNeeded")
            : ReportMessages.get("effectsChart.noneYet"));
  }

  /** Draws the thresholds on each side of zero that has a bar, and widens the extent to them. */
  private static void markThresholds(
      CategoryPlot plot, Response response, ChartStyle style, DoubleSummaryStatistics extent) {
    plot.addRangeMarker(style.zero());
    boolean falls = extent.getMin() < 0;
    boolean rises = extent.getMax() > 0 || !falls;
    for (ChartStyle.Threshold threshold : ChartStyle.thresholds(response)) {
      for (int sign : new int[] {-1, 1}) {
        if (sign < 0 ? falls : rises) {
          plot.addRangeMarker(style.marker(threshold, sign));
          extent.accept(sign * threshold.value());
        }
      }
    }
  }

  /** An interval that is open at one end runs to the edge, and has no cap there. */
  @NonNullByDefault({})
  private static final class Bars extends BarRenderer {
    private static final long serialVersionUID = 1L;
    private static final double CAP = 3;

    private final transient List<Finding> findings;
    private final int response;
    private final transient Theme theme;

    Bars(List<Finding> findings, int response, Theme theme) {
      this.findings = findings;
      this.response = response;
      this.theme = theme;
      setBarPainter(new StandardBarPainter());
      setShadowVisible(false);
      setMaximumBarWidth(0.14);
    }

    @Override
    public Paint getItemPaint(int row, int column) {
      return theme.of(findings.get(column).verdicts().get(response));
    }

    @Override
    public void drawItem(
        Graphics2D graphics,
        CategoryItemRendererState state,
        Rectangle2D area,
        CategoryPlot plot,
        CategoryAxis names,
        ValueAxis effects,
        CategoryDataset data,
        int row,
        int column,
        int pass) {
      super.drawItem(graphics, state, area, plot, names, effects, data, row, column, pass);
      Effect effect = findings.get(column).effects().get(response);
      if (Figures.interval(effect).isEmpty()) {
        return;
      }
      double y = names.getCategoryMiddle(column, findings.size(), area, plot.getDomainAxisEdge());
      DoubleUnaryOperator x =
          value ->
              effects.valueToJava2D(
                  effects.getRange().constrain(value), area, plot.getRangeAxisEdge());
      graphics.setPaint(theme.text());
      graphics.setStroke(new BasicStroke(1));
      graphics.draw(
          new Line2D.Double(
              x.applyAsDouble(effect.lower()), y, x.applyAsDouble(effect.upper()), y));
      DoubleStream.of(effect.lower(), effect.upper())
          .filter(Double::isFinite)
          .map(x)
          .forEach(end -> graphics.draw(new Line2D.Double(end, y - CAP, end, y + CAP)));
    }
  }
}
