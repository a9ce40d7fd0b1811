// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.text.internal.Page;

/**
 * Draws a page's {@link Page.Bars}: labels at the left, bars with their intervals, then figures.
 */
public final class BarsPainter {
  /** Heights and widths, in lines. */
  private static final double ROW = 1.3;

  private static final double BETWEEN_LABELS = 0.35;
  private static final double BAR = 0.9;
  private static final double CAP = 0.2;
  private static final double GAP = 0.6;
  private static final double LEGEND = 1.7;
  private static final double MOST_FOR_LABELS = 0.45;

  /** How strong a bar is that does not stand out, in a chart of several series. */
  private static final double MINOR = 0.4;

  private final List<Page.Bar> bars;
  private final List<String> series;

  /** A painter of one chart. */
  public BarsPainter(Page.Bars chart) {
    bars = chart.bars();
    series =
        bars.stream().map(Page.Bar::series).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** Its height, in lines. */
  public double lines() {
    return (series.isEmpty() ? 0 : LEGEND)
        + ROW * bars.size()
        + BETWEEN_LABELS * IntStream.range(0, bars.size()).filter(this::startsLabel).count();
  }

  /** Paints on a background that is there already. */
  public void paint(Pen pen, Theme theme, double width) {
    double line = pen.line();
    double labels = Math.min(MOST_FOR_LABELS * width, widest(pen, Page.Bar::label));
    double left = labels + GAP * line;
    double right = Math.max(left + line, width - widest(pen, Page.Bar::text) - GAP * line);
    DoubleSummaryStatistics extent =
        DoubleStream.concat(
                DoubleStream.of(0),
                bars.stream()
                    .map(Page.Bar::value)
                    .filter(Effect::isEstimated)
                    .flatMapToDouble(
                        value -> DoubleStream.of(value.estimate(), value.lower(), value.upper())))
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = extent.getMax() > extent.getMin() ? extent.getMax() - extent.getMin() : 1;
    DoubleUnaryOperator x =
        value -> left + (right - left) * Math.max(0, Math.min(1, (value - extent.getMin()) / span));
    double y = legend(pen, theme, width);
    double zero = x.applyAsDouble(0);
    pen.path(theme.unimportant(), zero, y, zero, lines() * line);
    for (int i = 0; i < bars.size(); i++) {
      Page.Bar bar = bars.get(i);
      if (i > 0 && startsLabel(i) && !series.isEmpty()) {
        double rule = y + BETWEEN_LABELS * line / 2;
        pen.path(theme.grid(), 0, rule, width, rule);
      }
      y += (startsLabel(i) ? BETWEEN_LABELS * line : 0) + ROW * line / 2;
      boolean bold = bar.prominent() && series.isEmpty();
      if (startsLabel(i)) {
        pen.text(pen.fitted(bar.label(), labels, bold), 0, y, Pen.Anchor.START, theme.text(), bold);
      }
      if (bar.value().isEstimated()) {
        bar(pen, theme, bar, x, y);
      }
      pen.text(
          bar.text(),
          width - 1,
          y,
          Pen.Anchor.END,
          bar.prominent() ? theme.text() : theme.threshold(),
          bold);
      y += ROW * line / 2;
    }
  }

  private void bar(Pen pen, Theme theme, Page.Bar bar, DoubleUnaryOperator x, double y) {
    Effect value = bar.value();
    double from = x.applyAsDouble(Math.min(0, value.estimate()));
    double to = x.applyAsDouble(Math.max(0, value.estimate()));
    Color colour =
        series.isEmpty()
            ? bar.prominent() ? theme.important() : theme.unimportant()
            : theme.faded(colour(theme, bar.series()), bar.prominent() ? 1 : MINOR);
    pen.box(from, y - BAR * pen.line() / 2, Math.max(1, to - from), BAR * pen.line(), colour);
    if (value.lower() < value.upper()) {
      pen.path(theme.text(), x.applyAsDouble(value.lower()), y, x.applyAsDouble(value.upper()), y);
      double cap = CAP * pen.line();
      DoubleStream.of(value.lower(), value.upper())
          .filter(Double::isFinite)
          .map(x)
          .forEach(end -> pen.path(theme.text(), end, y - cap, end, y + cap));
    }
  }

  /** Returns the height that it took. */
  private double legend(Pen pen, Theme theme, double width) {
    double x = 0;
    for (String name : series) {
      String text = pen.fitted(name, width / series.size() - pen.keyWidth(""), false);
      x = pen.key(text, colour(theme, name), x, LEGEND * pen.line() / 2, theme);
    }
    return series.isEmpty() ? 0 : LEGEND * pen.line();
  }

  private Color colour(Theme theme, String name) {
    List<Color> colours =
        List.of(theme.important(), theme.undecided(), theme.found(), theme.threshold());
    return colours.get(Math.floorMod(series.indexOf(name), colours.size()));
  }

  private boolean startsLabel(int index) {
    return index == 0 || !bars.get(index).label().equals(bars.get(index - 1).label());
  }

  private double widest(Pen pen, Function<Page.Bar, String> text) {
    return bars.stream()
        .mapToDouble(bar -> pen.width(text.apply(bar), bar.prominent() && series.isEmpty()))
        .max()
        .orElse(0);
  }
}
