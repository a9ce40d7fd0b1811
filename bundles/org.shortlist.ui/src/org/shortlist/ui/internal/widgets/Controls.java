// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** What the views and the forms both do to a control. */
public final class Controls {
  /** The key of the data that keeps Eclipse's theme from painting a control. */
  public static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

  private Controls() {}

  /** Sets a label to text in which {@code &} is no mnemonic, and tells whether that changed it. */
  public static boolean setText(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    boolean changed = !escaped.equals(label.getText());
    if (changed) {
      label.setText(escaped);
    }
    return changed;
  }

  /** Shows a control of a grid, or hides it and frees its room. */
  public static void setShown(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
  }

  /** Sets what a screen reader calls a control. Its rows or items keep their own names. */
  public static void setName(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = event.childID == ACC.CHILDID_SELF ? name : event.result));
  }

  /** The width of some characters in a control's font. */
  public static int width(Control control, int characters) {
    return new PixelConverter(control).convertWidthInCharsToPixels(characters);
  }
}
