// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.Locale;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/**
 * The places that F1 explains, each a context of the help bundle. On GTK the platform itself leaves
 * F1 unused, so these also give the key its meaning there.
 */
public enum HelpContext {
  SHORTLIST_VIEW,
  BIFURCATION_VIEW,
  RUNS_VIEW,
  MODEL_PAGE,
  RESPONSES_PAGE,
  FACTORS_PAGE,
  METHOD_PAGE,
  SOURCE_PAGE,
  NEW_STUDY_WIZARD,
  EXAMPLE_WIZARD,
  LAUNCH_TAB;

  private static final String KEY_CONTEXT = ShortlistUi.ID + ".context";

  /** Its id in the help system. */
  public String id() {
    return "org.shortlist.doc." + name().toLowerCase(Locale.ROOT);
  }

  /** Explains a control of a view or an editor. */
  public void setInPart(Control control, IWorkbenchPartSite site) {
    PlatformUI.getWorkbench().getHelpSystem().setHelp(control, id());
    site.getService(IContextService.class).activateContext(KEY_CONTEXT);
  }

  /** Explains a dialog, for as long as one of its controls is in sight. */
  public void setInDialog(Control control) {
    PlatformUI.getWorkbench().getHelpSystem().setHelp(control, id());
    if (Util.isGtk()) {
      Listener f1 =
          event -> {
            if (event.keyCode == SWT.F1
                && event.stateMask == 0
                && event.widget instanceof Control focus
                && focus.getShell() == control.getShell()
                && control.isVisible()) {
              control.notifyListeners(SWT.Help, new Event());
            }
          };
      Display display = control.getDisplay();
      display.addFilter(SWT.KeyDown, f1);
      control.addDisposeListener(event -> display.removeFilter(SWT.KeyDown, f1));
    }
  }
}
