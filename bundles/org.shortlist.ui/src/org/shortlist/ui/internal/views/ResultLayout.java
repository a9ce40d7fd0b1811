// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;

/**
 * Shares out the Shortlist view. The notices come first, but leave the table its ten rows. The
 * chart gets what is left: beside the table in a wide view, under it in a tall one, or nothing.
 */
final class ResultLayout extends Layout {
  private static final int ROWS = 10;

  /** Heights, in rows of the table. */
  private static final int LEAST_NOTICE_ROWS = 3;

  private static final int LEAST_CHART_ROWS = 6;
  private static final int MOST_CHART_ROWS = 10;

  /** A view of this many times its height is wide, and gives the chart this share of its width. */
  private static final double WIDE = 2.2;

  private static final double CHART_SHARE = 0.3;

  private static final int GAP = 4;

  private final Notices notices;
  private final FindingsTable table;
  private final LimitPane chart;

  ResultLayout(Notices notices, FindingsTable table, LimitPane chart) {
    this.notices = notices;
    this.table = table;
    this.chart = chart;
  }

  @Override
  protected Point computeSize(Composite composite, int width, int height, boolean flush) {
    return new Point(Math.max(0, width), Math.max(0, height));
  }

  @Override
  protected void layout(Composite composite, boolean flush) {
    Rectangle area = composite.getClientArea();
    int row = table.rows().control().getItemHeight();
    int tenRows = table.rows().heightOf(ROWS);
    int top =
        Math.min(
            notices.heightAt(area.width), Math.max(LEAST_NOTICE_ROWS * row, area.height - tenRows));
    notices.control().setBounds(0, 0, area.width, top);
    int height = area.height - top;
    int spare = height - tenRows;
    int chartWidth =
        !chart.isEmpty() && area.width > WIDE * area.height ? (int) (CHART_SHARE * area.width) : 0;
    int chartHeight =
        chart.isEmpty() || chartWidth > 0 || spare < LEAST_CHART_ROWS * row
            ? 0
            : Math.max(LEAST_CHART_ROWS * row, Math.min(spare / 2, MOST_CHART_ROWS * row));
    table
        .control()
        .setBounds(
            0, top, area.width - chartWidth, height - chartHeight - (chartHeight > 0 ? GAP : 0));
    chart.control().setVisible(chartWidth + chartHeight > 0);
    chart
        .control()
        .setBounds(
            chartWidth > 0
                ? new Rectangle(area.width - chartWidth, top, chartWidth, height)
                : new Rectangle(0, area.height - chartHeight, area.width, chartHeight));
  }
}
