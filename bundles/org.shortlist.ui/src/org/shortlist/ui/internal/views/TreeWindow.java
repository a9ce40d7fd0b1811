// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.shortlist.report.internal.chart.TreeFrame;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** Zooms and scrolls a canvas over the factors of a search, and keeps its scroll bar in step. */
final class TreeWindow {
  /** The steps of the scroll bar for the whole axis. */
  private static final int STEPS = 1_000_000;

  private static final int STEPS_IN_A_PAGE = 20;
  private static final double WHEEL_ZOOM = 1.25;

  /** The share of the window that a group fills when zoomed to. */
  private static final double FILLED = 0.9;

  private final PictureCanvas<?> picture;
  private final ScrollBar bar;
  private final Runnable moved;
  private TreeFrame frame = new TreeFrame(0, 0, 1, 1, 0);
  private int places;
  private Optional<TreeLayout.Node> focus = Optional.empty();

  TreeWindow(PictureCanvas<?> picture, Runnable moved) {
    this.picture = picture;
    this.moved = moved;
    Canvas canvas = picture.control();
    bar = canvas.getVerticalBar();
    bar.addListener(
        SWT.Selection, event -> set(frame.scrolled(bar.getSelection() / (double) STEPS)));
    canvas.addListener(SWT.Resize, event -> fit(places));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            zoomBy(event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM, event.y);
          }
        });
  }

  TreeFrame frame() {
    return frame;
  }

  /** Adapts to a search or a window that has changed. */
  void fit(int factors) {
    places = factors;
    PictureCanvas.Sheet sheet = picture.sheet();
    set(frame.fitted(sheet.width(), sheet.height(), sheet.line()));
  }

  /** Zooms about the group last revealed if it is in sight, or else about the middle. */
  void zoomBy(double factor) {
    zoomBy(
        factor,
        focus
            .map(node -> node.main().centre())
            .filter(frame::shows)
            .map(frame::y)
            .orElse(frame.height() / 2.0));
  }

  /** Zooms until a group fills most of the window. */
  void zoomTo(TreeLayout.Node node) {
    TreeFrame zoomed = frame.zoomed(Math.min(places / 2.0, FILLED / node.main().width()), 0);
    set(zoomed.scrolled(node.main().centre() - 0.5 / zoomed.zoom()));
  }

  void reveal(TreeLayout.Node node) {
    focus = Optional.of(node);
    set(frame.revealing(node.main().centre()));
  }

  private void zoomBy(double factor, double y) {
    set(frame.zoomed(Math.min(places / 2.0, frame.zoom() * factor), y));
  }

  private void set(TreeFrame value) {
    frame = value;
    int thumb = (int) (STEPS / frame.zoom());
    bar.setValues(
        (int) (frame.top() * STEPS), 0, STEPS, thumb, Math.max(1, thumb / STEPS_IN_A_PAGE), thumb);
    moved.run();
  }
}
