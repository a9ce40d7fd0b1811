// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.awt.geom.Rectangle2D;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jfree.chart.JFreeChart;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.Charts;
import org.shortlist.text.internal.Summary;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** The upper limit as it falls. It takes no room until there is one. */
final class LimitPane {
  /** While a search runs, the chart follows the table and the picture of the search by so long. */
  private static final int TURN_MILLIS = 160;

  private final PictureCanvas<ShownResult> picture;
  private final Background reader;
  private String title = "";

  LimitPane(Composite parent) {
    picture = new PictureCanvas<>(parent, SWT.NO_FOCUS, UiMessages.get("limitPane.chart"));
    reader = Background.of(control());
    control()
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(event -> event.result = title));
  }

  Control control() {
    return picture.control();
  }

  /** Whether there is nothing to chart. */
  boolean isEmpty() {
    return title.isEmpty();
  }

  void show(ShownResult state) {
    reader.update(
        state.result().isSearching() ? TURN_MILLIS : 0,
        () -> title(state),
        words -> draw(state, words));
  }

  private void draw(ShownResult state, String words) {
    boolean wasEmpty = isEmpty();
    title = words;
    if (wasEmpty != isEmpty()) {
      control().getParent().layout(true);
    }
    control()
        .setToolTipText(
            LegacyActionTools.escapeMnemonics(words) + "\n" + UiMessages.get("limitPane.help"));
    picture.setDrawing(
        (graphics, sheet) -> {
          JFreeChart chart =
              Charts.limit(state.snapshot(), state.response(), sheet.theme(), sheet.font());
          Charts.entitle(chart, words, sheet.width() > 2 * sheet.height());
          chart.draw(graphics, new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
          return state;
        });
  }

  private static String title(ShownResult state) {
    if (state.listing().count(FactorListing.Fate.FOUND) > 0) {
      return UiMessages.get("limitPane.refuted");
    }
    double now = Summary.limit(state.snapshot(), state.response());
    return Double.isFinite(now)
        ? UiMessages.get(
            "limitPane.now",
            state.responses().get(state.response()).name(),
            state.listing().figures(state.response()).limit(now))
        : "";
  }
}
