// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.util.Arrays;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.FactorListing;

/**
 * The colours of charts and trees. Verdicts differ in lightness as well as in hue, so that they
 * stay apart in print and for colour-blind readers.
 *
 * @param background behind everything
 * @param text labels, axes and intervals
 * @param grid grid lines and the edges of the tree
 * @param important factors that matter
 * @param unimportant factors that do not
 * @param undecided factors and groups that are still open, and the upper limit
 * @param threshold the lines at the thresholds, and text that stands back
 * @param found factors that validation found
 */
public record Theme(
    Color background,
    Color text,
    Color grid,
    Color important,
    Color unimportant,
    Color undecided,
    Color threshold,
    Color found) {
  /** For paper and light screens. */
  public static final Theme LIGHT =
      of(0xFFFFFF, 0x22272E, 0xDDE1E6, 0xD9600B, 0xA9B1BA, 0x2B74B8, 0x57606A, 0x9A3FB0);

  /** For dark screens. */
  public static final Theme DARK =
      of(0x26282B, 0xE3E6EA, 0x464A50, 0xF59542, 0x7A828C, 0x62AEEF, 0xB4BCC6, 0xD79BEA);

  /** The light or the dark theme, whichever suits a background, on that background. */
  public static Theme on(Color background) {
    double lightness =
        0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
    Theme base = lightness < 128 ? DARK : LIGHT;
    return new Theme(
        background,
        base.text,
        base.grid,
        base.important,
        base.unimportant,
        base.undecided,
        base.threshold,
        base.found);
  }

  /** The colour of a verdict. */
  public Color of(Verdict verdict) {
    return switch (verdict) {
      case IMPORTANT -> important;
      case UNIMPORTANT -> unimportant;
      case UNDECIDED -> undecided;
    };
  }

  /** The colour of a fate. */
  public Color of(FactorListing.Fate fate) {
    return switch (fate) {
      case IMPORTANT -> important;
      case FOUND -> found;
      case BORDERLINE, UNDECIDED -> undecided;
      case UNIMPORTANT, FIXED -> unimportant;
    };
  }

  /** A colour mixed with the background. It is opaque, since print treats transparency unevenly. */
  public Color faded(Color colour, double strength) {
    float[] mixed = colour.getRGBColorComponents(null);
    float[] back = background.getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = (float) (strength * mixed[i] + (1 - strength) * back[i]);
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  private static Theme of(int... rgb) {
    Color[] c = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
    return new Theme(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
  }
}
