// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.Theme;
import org.shortlist.ui.internal.widgets.Colours;

/** Paints an effect in its row of the table: a bar from zero, its interval, and the thresholds. */
final class EffectGauge {
  private static final int MARGIN = 6;
  private static final int CAP = 3;
  private static final double BAR_SHARE = 0.56;

  private final FactorListing listing;
  private final int response;
  private final double[] thresholds;
  private final DoubleSummaryStatistics extent = new DoubleSummaryStatistics();

  /** Finds the scale, which takes a look at every factor. */
  EffectGauge(FactorListing listing, int response) {
    this.listing = listing;
    this.response = response;
    extent.accept(0);
    listing.ranked().stream()
        .map(finding -> listing.effect(finding, response))
        .filter(Effect::isEstimated)
        .flatMapToDouble(
            effect -> DoubleStream.of(effect.estimate(), effect.lower(), effect.upper()))
        .filter(Double::isFinite)
        .forEach(extent);
    Response measured = listing.snapshot().responses().get(response);
    thresholds =
        DoubleStream.of(measured.ignoreBelow(), -measured.ignoreBelow())
            .filter(value -> value > extent.getMin() && value < extent.getMax())
            .toArray();
  }

  void paint(Finding finding, GC gc, Rectangle cell, Color background) {
    if (extent.getMax() <= extent.getMin()) {
      return;
    }
    Theme theme = Colours.themeOn(background);
    gc.setForeground(Colours.of(theme.grid()));
    for (double threshold : thresholds) {
      gc.drawLine(x(threshold, cell), cell.y, x(threshold, cell), cell.y + cell.height);
    }
    int zero = x(0, cell);
    gc.setForeground(Colours.of(theme.unimportant()));
    gc.drawLine(zero, cell.y, zero, cell.y + cell.height);
    Effect effect = listing.effect(finding, response);
    if (!effect.isEstimated()) {
      return;
    }
    int middle = cell.y + cell.height / 2;
    int half = (int) (BAR_SHARE * cell.height / 2);
    int end = x(effect.estimate(), cell);
    gc.setBackground(Colours.of(theme.of(finding.verdicts().get(response))));
    gc.fillRectangle(Math.min(zero, end), middle - half, Math.abs(end - zero) + 1, 2 * half + 1);
    if (effect.lower() < effect.upper()) {
      gc.setForeground(Colours.of(theme.text()));
      gc.drawLine(x(effect.lower(), cell), middle, x(effect.upper(), cell), middle);
      DoubleStream.of(effect.lower(), effect.upper())
          .filter(Double::isFinite)
          .mapToInt(value -> x(value, cell))
          .forEach(at -> gc.drawLine(at, middle - CAP, at, middle + CAP));
    }
  }

  private int x(double value, Rectangle cell) {
    double share = (value - extent.getMin()) / (extent.getMax() - extent.getMin());
    return cell.x
        + MARGIN
        + (int) Math.round(Math.max(0, Math.min(1, share)) * (cell.width - 2 * MARGIN));
  }
}
