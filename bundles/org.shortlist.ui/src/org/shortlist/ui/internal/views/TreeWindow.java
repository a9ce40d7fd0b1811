package org.shortlist.ui.internal.views;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.shortlist.report.internal.chart.TreeFrame;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** Zooms and scrolls a canvas over a tree, and keeps its scroll bars in step. */
final class TreeWindow {
  /** The steps of the horizontal scroll bar for the whole axis. */
  private static final int STEPS = 1_000_000;

  private final PictureCanvas<?> picture;
  private final Canvas canvas;
  private final Runnable moved;
  private TreeFrame frame = new TreeFrame(0, 0, 1, 0, 1, 0, 0);
  private int places;
  private Optional<TreeLayout.Node> focus = Optional.empty();

  TreeWindow(PictureCanvas<?> picture, Runnable moved) {
    this.picture = picture;
    this.canvas = picture.control();
    this.moved = moved;
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    across.addListener(
        SWT.Selection,
        event -> set(frame.scrolled(across.getSelection() / (double) STEPS, frame.top())));
    down.addListener(
        SWT.Selection, event -> set(frame.scrolled(frame.left(), down.getSelection())));
    canvas.addListener(SWT.Resize, event -> fit(frame.rows(), places));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            zoomBy(event.count > 0 ? 1.25 : 0.8, event.x, event.y);
          }
        });
  }

  TreeFrame frame() {
    return frame;
  }

  /** Adapts to a tree that has changed. */
  void fit(int rows, int factors) {
    places = factors;
    PictureCanvas.Sheet sheet = picture.sheet();
    set(frame.fitted(sheet.width(), sheet.height(), sheet.line(), rows));
  }

  /** Zooms about the group last revealed if it is in sight, or else about the middle. */
  void zoomBy(double factor) {
    Optional<TreeLayout.Node> seen = focus.filter(node -> x(node) >= 0 && x(node) <= frame.width());
    zoomBy(
        factor,
        seen.map(this::x).orElse(frame.width() / 2.0),
        seen.map(node -> frame.y(node.row())).orElse(frame.head()));
  }

  /** Zooms until a group fills most of the window. */
  void zoomTo(TreeLayout.Node node) {
    double zoom = Math.min(places / 2.0, 0.9 / node.main().width());
    TreeFrame zoomed = frame.zoomed(zoom, 0, frame.y(node.row()));
    set(zoomed.scrolled(node.main().centre() - 0.5 / zoom, zoomed.top()));
  }

  void reveal(TreeLayout.Node node) {
    focus = Optional.of(node);
    set(frame.revealing(node.main().centre(), node.row()));
  }

  private double x(TreeLayout.Node node) {
    return frame.x(node.main().centre());
  }

  private void zoomBy(double factor, double x, int y) {
    set(frame.zoomed(Math.min(places / 2.0, frame.zoom() * factor), x, y));
  }

  private void set(TreeFrame value) {
    frame = value;
    int thumb = (int) (STEPS / frame.zoom());
    canvas
        .getHorizontalBar()
        .setValues((int) (frame.left() * STEPS), 0, STEPS, thumb, Math.max(1, thumb / 20), thumb);
    int rows = Math.max(frame.room(), frame.treeHeight());
    canvas
        .getVerticalBar()
        .setValues(frame.top(), 0, rows, frame.room(), frame.line(), frame.room());
    moved.run();
  }
}
