// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.util.function.Supplier;

/**
 * What a picture is drawn with, in points from its top left. A view has one for Java 2D and the
 * report one for SVG, so both show the same picture.
 */
public interface Pen {
  /** The height of a line of text, which is the unit of all spacing. */
  double line();

  /** The width of a text. */
  double width(String text, boolean bold);

  /** Fills a rectangle. */
  void box(double x, double y, double width, double height, Color colour);

  /** Draws a thin line through points, given as x, y, x, y. */
  void path(Color colour, double... points);

  /** Writes a text that is level with {@code y}, and has its start, middle or end at {@code x}. */
  void text(String text, double x, double y, Anchor anchor, Color colour, boolean bold);

  /** Draws something that explains itself when pointed at, if the medium leaves that to the pen. */
  default void explained(Supplier<String> explanation, Runnable drawing) {
    drawing.run();
  }

  /** A text that fits a width, shortened in the middle, where names differ least. */
  default String fitted(String text, double room, boolean bold) {
    int length = text.codePointCount(0, text.length());
    String fitted = text;
    for (int kept = Math.min(length - 1, (int) room);
        kept > 0 && width(fitted, bold) > room;
        kept--) {
      fitted =
          text.substring(0, text.offsetByCodePoints(0, (kept + 1) / 2))
              + "…"
              + text.substring(text.offsetByCodePoints(0, length - kept / 2));
    }
    return fitted;
  }

  /** Writes a colour's square and its meaning, and returns where the next may start. */
  default double key(String text, Color colour, double x, double y, Theme theme) {
    double side = 0.7 * line();
    box(x, y - side / 2, side, side, colour);
    text(text, x + line(), y, Anchor.START, theme.threshold(), false);
    return x + keyWidth(text);
  }

  /** The room that a {@link #key} takes. */
  default double keyWidth(String text) {
    return width(text, false) + 1.8 * line();
  }

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }
}
