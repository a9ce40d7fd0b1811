// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.List;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.shortlist.ui.tests.support.Ui;

/** An open wizard, worked through its widgets. */
record Wizards(WizardDialog dialog) {
  static Wizards open(String id, Object... selection) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Forms.settle();
    return new Wizards(dialog);
  }

  /** The page in front, which must have been laid out. */
  Control page() {
    Control page = dialog.getCurrentPage().getControl();
    assertTrue(Ui.all(page, Composite.class).get(1).getSize().y > 100, "The page is blank");
    return page;
  }

  /** Clicks the entry of the page's list that holds a text. */
  void pick(String text) {
    List list = Ui.all(page(), List.class).get(0);
    String entry =
        Stream.of(list.getItems())
            .filter(item -> item.contains(text))
            .findFirst()
            .orElseThrow(() -> new AssertionError(String.join(", ", list.getItems())));
    list.select(list.indexOf(entry));
    list.notifyListeners(SWT.Selection, new Event());
  }

  boolean can(String button) {
    return Ui.button(dialog.getShell(), button).isEnabled();
  }

  void click(String button) {
    Ui.click(Ui.button(dialog.getShell(), button));
    Forms.settle();
  }

  void next() {
    click("Next >");
  }

  Editor finish() {
    click("Finish");
    return Editor.active();
  }
}
