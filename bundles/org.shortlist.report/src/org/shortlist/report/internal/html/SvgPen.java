// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.awt.Color;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.shortlist.report.internal.chart.Pen;

/** Draws into the page. It estimates the width of text, so it works on a server without fonts. */
final class SvgPen implements Pen {
  static final int LINE = 19;

  private static final double FONT_SIZE = 13;

  /** Widths in font sizes, a little above Arial's. */
  private static final double NARROW = 0.33;

  private static final double USUAL = 0.58;
  private static final double CAPITAL = 0.75;
  private static final double WIDE = 1;
  private static final double BOLDER = 1.07;
  private static final double DROP = 0.35;

  private final Markup html;

  private SvgPen(Markup html) {
    this.html = html;
  }

  /** Writes a picture of the page's width. */
  static void figure(Markup html, String title, double height, Consumer<Pen> drawing) {
    html.start(
        "svg",
        "viewBox",
        "0 0 " + ChartSvg.WIDTH + " " + Markup.pixels(height),
        "class",
        "font-narrow",
        "font-size",
        FONT_SIZE,
        "role",
        "img",
        "aria-label",
        title);
    drawing.accept(new SvgPen(html));
    html.end();
  }

  @Override
  public double line() {
    return LINE;
  }

  @Override
  public double width(String text, boolean bold) {
    return FONT_SIZE * (bold ? BOLDER : 1) * text.codePoints().mapToDouble(SvgPen::width).sum();
  }

  private static double width(int character) {
    if (" .,:;-()fijlrtI".indexOf(character) >= 0) {
      return NARROW;
    }
    if ("mwMW%…".indexOf(character) >= 0 || Character.isIdeographic(character)) {
      return WIDE;
    }
    return Character.isUpperCase(character) ? CAPITAL : USUAL;
  }

  @Override
  public void box(double x, double y, double width, double height, Color colour) {
    html.element("rect", "", "x", x, "y", y, "width", width, "height", height, "fill", css(colour));
  }

  @Override
  public void path(Color colour, double... points) {
    String through =
        DoubleStream.of(points).mapToObj(Markup::pixels).collect(Collectors.joining(" "));
    html.element("polyline", "", "points", through, "fill", "none", "stroke", css(colour));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Color colour, boolean bold) {
    html.element(
        "text",
        text,
        "x",
        x,
        "y",
        y + DROP * FONT_SIZE,
        "text-anchor",
        anchor.name().toLowerCase(Locale.ROOT),
        "font-weight",
        bold ? "bold" : "normal",
        "fill",
        css(colour));
  }

  @Override
  public void explained(Supplier<String> explanation, Runnable drawing) {
    html.start("g").element("title", explanation.get());
    drawing.run();
    html.end();
  }

  private static String css(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xFFFFFF);
  }
}
