// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import org.eclipse.swt.graphics.Color;
import org.shortlist.report.internal.chart.Theme;

/** Brings the charts' colours, which are Java 2D's, to widgets. */
public final class Colours {
  private Colours() {}

  /** The colours that suit a widget's background. */
  public static Theme themeOn(Color background) {
    return Theme.on(
        new java.awt.Color(background.getRed(), background.getGreen(), background.getBlue()));
  }

  /** One of them, for a widget. */
  public static Color of(java.awt.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
