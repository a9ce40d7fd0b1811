// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.awt.geom.Rectangle2D;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jfree.chart.JFreeChart;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.Charts;
import org.shortlist.text.internal.Summary;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** The upper limit as it falls. */
final class LimitPane {
  private final PictureCanvas<ShownResult> picture;

  LimitPane(Composite parent) {
    picture = new PictureCanvas<>(parent, SWT.NO_FOCUS, Messages.limitChart);
    picture.control().setToolTipText(Messages.limitHelp);
  }

  Control control() {
    return picture.control();
  }

  void show(ShownResult state) {
    picture.setDrawing(
        (graphics, sheet) -> {
          JFreeChart chart =
              Charts.limit(state.snapshot(), state.response(), sheet.theme(), sheet.font());
          Charts.entitle(chart, title(state), sheet.width() > 2 * sheet.height());
          chart.draw(graphics, new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
          return state;
        });
  }

  private static String title(ShownResult state) {
    if (state.listing().count(FactorListing.Fate.FOUND) > 0) {
      return Messages.limitRefuted;
    }
    double now = Summary.limit(state.snapshot(), state.response());
    return Double.isFinite(now)
        ? NLS.bind(
            Messages.limitNow,
            state.responses().get(state.response()).name(),
            state.listing().figures(state.response()).limit(now))
        : Messages.limitChart;
  }
}
