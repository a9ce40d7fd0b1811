// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.shortlist.study.Study;
import org.shortlist.ui.internal.UiMessages;

/** Asks what a plan rests on. */
final class PlanDialog extends Dialog {
  private final Study study;
  private final int factors;
  private int guess;
  private boolean pilot = true;

  PlanDialog(Shell parent, Study study) {
    super(parent);
    this.study = study;
    this.factors = (int) study.problem().factors().stream().filter(f -> !f.isDummy()).count();
    this.guess = Math.max(1, Math.min(10, factors / 10));
  }

  int guess() {
    return guess;
  }

  boolean pilot() {
    return pilot;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(UiMessages.get("planDialog.title", study.name()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .span(2, 1)
            .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT);
    WidgetFactory.label(SWT.WRAP)
        .text(UiMessages.get("planDialog.intro"))
        .layoutData(wide.create())
        .create(area);
    WidgetFactory.label(SWT.NONE).text(UiMessages.get("planDialog.guess", factors)).create(area);
    Spinner count = new Spinner(area, SWT.BORDER);
    count.setValues(guess, 1, Math.max(1, factors), 0, 1, 10);
    count.addModifyListener(event -> guess = count.getSelection());
    WidgetFactory.button(SWT.CHECK)
        .text(UiMessages.get("planDialog.pilot"))
        .layoutData(GridDataFactory.fillDefaults().span(2, 1).create())
        .onSelect(event -> pilot = ((Button) event.widget).getSelection())
        .create(area)
        .setSelection(pilot);
    return area;
  }
}
