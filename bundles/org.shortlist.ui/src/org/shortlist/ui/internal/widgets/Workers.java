// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.shortlist.ui.internal.UiMessages;

/** The field for the number of workers. */
public final class Workers {
  private static final int MOST = 999;

  private Workers() {}

  /** Adds a label and a spinner. */
  public static Spinner spinner(Composite parent) {
    new Label(parent, SWT.NONE).setText(UiMessages.get("workers.workers"));
    Spinner spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(1, 1, MOST, 0, 1, 4);
    spinner.setToolTipText(
        UiMessages.get("workers.help", Runtime.getRuntime().availableProcessors()));
    return spinner;
  }
}
