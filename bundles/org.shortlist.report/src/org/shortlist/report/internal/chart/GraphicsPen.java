// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Draws with Java 2D, in the font that the graphics has. */
public final class GraphicsPen implements Pen {
  /** How far the baseline lies below the middle of a line, in font sizes. */
  private static final float DROP = 0.36f;

  private final Graphics2D graphics;
  private final Font plain;
  private final Font heavy;
  private final double line;

  /** A pen with a given height of a line. */
  public GraphicsPen(Graphics2D graphics, double line) {
    this.graphics = graphics;
    this.line = line;
    plain = graphics.getFont();
    heavy = plain.deriveFont(Font.BOLD);
  }

  @Override
  public double line() {
    return line;
  }

  @Override
  public double width(String text, boolean bold) {
    return graphics.getFontMetrics(bold ? heavy : plain).stringWidth(text);
  }

  /** Edges lie on whole points, so that neighbours meet without a seam. */
  @Override
  public void box(double x, double y, double width, double height, Color colour) {
    double left = Math.rint(x);
    double top = Math.rint(y);
    graphics.setColor(colour);
    graphics.fill(
        new Rectangle2D.Double(
            left, top, Math.rint(x + width) - left, Math.rint(y + height) - top));
  }

  @Override
  public void path(Color colour, double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    graphics.setColor(colour);
    graphics.draw(path);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Color colour, boolean bold) {
    graphics.setFont(bold ? heavy : plain);
    graphics.setColor(colour);
    double start = x - width(text, bold) * anchor.ordinal() / 2;
    graphics.drawString(text, Math.round(start), Math.round(y + DROP * plain.getSize2D()));
  }
}
