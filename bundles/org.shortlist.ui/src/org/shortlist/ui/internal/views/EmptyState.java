// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.StudyCommand;

/** What a view shows before there is a screening: what it is for, and the ways to get one. */
final class EmptyState {
  private EmptyState() {}

  /** Only the view that leads has the links, since several views are in sight together. */
  static Control create(Composite parent, String purpose, boolean leads) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(16, 16).spacing(8, 8).applyTo(page);
    Label label = new Label(page, SWT.WRAP);
    label.setText(purpose);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(label);
    if (!leads) {
      return page;
    }
    wizard(page, Icons.EXAMPLE, UiMessages.get("emptyState.example"), ShortlistUi.EXAMPLE_WIZARD);
    wizard(page, Icons.NEW_STUDY, UiMessages.get("emptyState.newStudy"), ShortlistUi.STUDY_WIZARD);
    link(page, Icons.RUN, UiMessages.get("emptyState.run"), StudyCommand.RUN::executeInFocus);
    link(
        page,
        Icons.RESULTS,
        UiMessages.get("emptyState.results"),
        StudyCommand.SHOW_RESULTS::executeInFocus);
    link(
        page,
        Icons.IMPORT,
        UiMessages.get("emptyState.open"),
        StudyCommand.OPEN_RESULTS::executeInFocus);
    return page;
  }

  private static void wizard(Composite page, Icons icon, String text, String id) {
    IWizardDescriptor wizard = PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id);
    if (wizard != null) {
      link(page, icon, text, () -> open(wizard));
    }
  }

  private static void open(IWizardDescriptor descriptor) {
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      ISelection selection = ShortlistUi.page().getSelection(IPageLayout.ID_PROJECT_EXPLORER);
      wizard.init(
          PlatformUI.getWorkbench(),
          selection instanceof IStructuredSelection it ? it : StructuredSelection.EMPTY);
      new WizardDialog(ShortlistUi.shell(), wizard).open();
    } catch (CoreException e) {
      ShortlistUi.showError(descriptor.getLabel(), e);
    }
  }

  private static void link(Composite page, Icons icon, String text, Runnable code) {
    new Label(page, SWT.NONE).setImage(icon.image());
    Link link = new Link(page, SWT.WRAP);
    link.setText(text);
    link.addListener(SWT.Selection, event -> code.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(link);
  }
}
