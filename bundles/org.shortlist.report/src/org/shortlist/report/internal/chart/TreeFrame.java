package org.shortlist.report.internal.chart;

/**
 * The window through which a tree is seen, in pixels: a legend and a ruler on top, the rows, and
 * the factors' names below. Only the rows scroll up and down.
 *
 * @param width the window's width
 * @param height its height
 * @param line the height of a line of text, which is the unit of all spacing
 * @param rows the rows of the tree
 * @param zoom how many windows wide the factor axis is; at least 1
 * @param left the position on the axis, from 0 to 1, at the window's left
 * @param top how far the rows are scrolled
 */
public record TreeFrame(
    int width, int height, int line, int rows, double zoom, double left, int top) {
  private static final int LOWEST_ROW = 3;

  /** Keeps the window on the tree. */
  public TreeFrame {
    zoom = Math.max(1, zoom);
    left = Math.max(0, Math.min(left, 1 - 1 / zoom));
    int room = room(height, line);
    top = Math.max(0, Math.min(top, rows * rowHeight(room, line, rows, zoom) - room + line / 2));
  }

  /** The same view of a tree that has grown, or in a window that has changed. */
  public TreeFrame fitted(int newWidth, int newHeight, int newLine, int newRows) {
    return new TreeFrame(newWidth, newHeight, newLine, newRows, zoom, left, top);
  }

  /** The same, scrolled. */
  public TreeFrame scrolled(double newLeft, int newTop) {
    return new TreeFrame(width, height, line, rows, zoom, newLeft, newTop);
  }

  /** The same at another zoom, with what lies at a point staying there. */
  public TreeFrame zoomed(double newZoom, double x, int y) {
    TreeFrame next = new TreeFrame(width, height, line, rows, newZoom, 0, 0);
    int depth = y - head();
    return next.scrolled(
        position(x) - (x - line) / (axisWidth() * next.zoom),
        (depth + top) * next.rowHeight() / rowHeight() - depth);
  }

  /** The same, scrolled as little as it takes to show a place in a row. */
  public TreeFrame revealing(double position, int row) {
    boolean seen = position >= left && position <= left + 1 / zoom;
    int lowest = (row + 1) * rowHeight() + line / 2 - room();
    return scrolled(
        seen ? left : position - 0.5 / zoom, Math.min(Math.max(top, lowest), row * rowHeight()));
  }

  /** The pixel of a position on the axis. */
  public double x(double position) {
    return line + (position - left) * zoom * axisWidth();
  }

  /** The position on the axis at a pixel. */
  public double position(double x) {
    return left + (x - line) / (zoom * axisWidth());
  }

  /** The height of a row's bars in the window. */
  public int y(int row) {
    return head() + (row + 1) * rowHeight() - top;
  }

  /** The row at a height; outside the tree's rows if there is none. */
  public int rowAt(int y) {
    return y < head() || y > axis()
        ? -1
        : Math.max(0, y - head() + top - Math.min(line, rowHeight()) / 2) / rowHeight();
  }

  /** The height of all rows together. */
  public int treeHeight() {
    return rows * rowHeight() + line / 2;
  }

  /** The height of a row. */
  public int rowHeight() {
    return rowHeight(room(), line, rows, zoom);
  }

  /** The height that the window has for rows. */
  public int room() {
    return room(height, line);
  }

  /** Where the rows begin. */
  public int head() {
    return head(line);
  }

  /** Where the rows end, and the factors' verdicts and names begin. */
  public int axis() {
    return head() + room();
  }

  /** The right margin leaves room for the last slanted name. */
  private int axisWidth() {
    return Math.max(1, width - 5 * line);
  }

  private static int head(int line) {
    return 5 * line / 2;
  }

  private static int room(int height, int line) {
    return Math.max(line, height - head(line) - Math.min(7 * line, height * 3 / 10));
  }

  /**
   * Rows shrink until the whole tree fits, and grow again with the zoom until they hold numbers.
   */
  private static int rowHeight(int room, int line, int rows, double zoom) {
    int fitting = Math.max(LOWEST_ROW, (room - line / 2) / Math.max(1, rows));
    return (int) Math.min(4 * line, Math.max(fitting, Math.min(fitting * zoom, 1.5 * line)));
  }
}
