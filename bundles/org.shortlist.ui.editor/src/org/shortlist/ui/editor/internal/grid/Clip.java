package org.shortlist.ui.editor.internal.grid;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;

/** The text on the system's clipboard. */
public final class Clip {
  private Clip() {}

  /** The text; empty if the clipboard holds none. */
  public static String read(Display display) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }
}
