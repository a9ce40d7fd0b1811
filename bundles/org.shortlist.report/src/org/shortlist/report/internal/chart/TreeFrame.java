// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

/**
 * The window through which a search is seen, in points: a legend on top, the runs below, and the
 * factors between them. Only the factors zoom and scroll.
 *
 * @param width the window's width
 * @param height its height
 * @param line the height of a line of text
 * @param zoom how many windows high the factor axis is; at least 1
 * @param top the position on that axis, from 0 to 1, at the window's top
 */
public record TreeFrame(int width, int height, int line, double zoom, double top) {
  /** The lines that the legend takes, and as many for the runs. */
  static final double MARGIN_LINES = 1.4;

  /** Keeps the window on the axis. */
  public TreeFrame {
    zoom = Math.max(1, zoom);
    top = Math.max(0, Math.min(top, 1 - 1 / zoom));
  }

  /** The same view in a window that has changed. */
  public TreeFrame fitted(int newWidth, int newHeight, int newLine) {
    return new TreeFrame(newWidth, newHeight, newLine, zoom, top);
  }

  /** The same, scrolled. */
  public TreeFrame scrolled(double newTop) {
    return new TreeFrame(width, height, line, zoom, newTop);
  }

  /** The same at another zoom, with what lies at a height staying there. */
  public TreeFrame zoomed(double newZoom, double y) {
    double kept = Math.max(1, newZoom);
    return new TreeFrame(width, height, line, kept, position(y) - (y - head()) / (room() * kept));
  }

  /** The same, scrolled to a position unless that is in sight. */
  public TreeFrame revealing(double position) {
    return shows(position) ? this : scrolled(position - 0.5 / zoom);
  }

  /** Whether a position is in sight. */
  public boolean shows(double position) {
    return position >= top && position <= top + 1 / zoom;
  }

  /** The height of a position on the axis. */
  public double y(double position) {
    return head() + (position - top) * zoom * room();
  }

  /** The position on the axis at a height. */
  public double position(double y) {
    return top + (y - head()) / (zoom * room());
  }

  /** Where the factors begin. */
  double head() {
    return MARGIN_LINES * line;
  }

  /** Where they end. */
  double foot() {
    return head() + room();
  }

  /** The height that they have. */
  double room() {
    return Math.max(line, height - 2 * head());
  }

  /** The height of a position, or the nearest in sight. */
  double visibleY(double position) {
    return Math.max(head(), Math.min(foot(), y(position)));
  }
}
