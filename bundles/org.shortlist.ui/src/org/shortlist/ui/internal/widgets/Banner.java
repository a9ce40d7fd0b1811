// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.Icons;

/** A verdict or a warning on a strip of its colour, with its shape and perhaps a link to act on. */
public final class Banner extends Composite {
  private static final Map<Page.Tone, RGB> HUES =
      Map.of(
          Page.Tone.GOOD,
          new RGB(0x3D, 0x9E, 0x4F),
          Page.Tone.NEUTRAL,
          new RGB(0x4A, 0x94, 0xD8),
          Page.Tone.DOUBT,
          new RGB(0xF2, 0xB8, 0x24),
          Page.Tone.BAD,
          new RGB(0xD4, 0x3F, 0x3F));

  /** The hue's share of the strip, which is otherwise the background of a list. */
  private static final double TINT = 0.18;

  private final Link text;

  /** Adds a banner to a grid. Each of the links is a label and what it does. */
  public Banner(Composite parent, Page.Standing standing, Map<String, Runnable> links) {
    super(parent, SWT.NONE);
    RGB hue = HUES.getOrDefault(standing.tone(), new RGB(0, 0, 0));
    RGB back = getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
    Color tint =
        new Color(mix(hue.red, back.red), mix(hue.green, back.green), mix(hue.blue, back.blue));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(7, 4).spacing(6, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    Label icon = new Label(this, SWT.NONE);
    icon.setImage(Icons.of(standing.tone()).image());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 1).applyTo(icon);
    text = new Link(this, SWT.WRAP);
    // A link has no escape for its own tag, so a zero-width space breaks any in the user's text.
    StringBuilder marked =
        new StringBuilder(
            LegacyActionTools.escapeMnemonics(standing.text())
                .replaceAll("(?i)<(?=/?a)", "<\u200B"));
    new TreeMap<>(links)
        .keySet()
        .forEach(label -> marked.append("  <a>").append(label).append("</a>"));
    text.setText(marked.toString());
    text.addListener(SWT.Selection, event -> links.getOrDefault(event.text, () -> {}).run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    for (Control control : List.of(this, icon, text)) {
      // Eclipse's dark theme would paint over the tint.
      control.setData(Controls.UNTHEMED, true);
      control.setBackground(tint);
    }
    Color ink = getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    text.setForeground(ink);
    if (ink.getGreen() > back.green) {
      // A dark theme's blue is too dim on the tint.
      text.setLinkForeground(ink);
    }
  }

  /** Makes the text bold. */
  public void emphasize() {
    text.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
  }

  private static int mix(int hue, int back) {
    return (int) Math.round(TINT * hue + (1 - TINT) * back);
  }
}
