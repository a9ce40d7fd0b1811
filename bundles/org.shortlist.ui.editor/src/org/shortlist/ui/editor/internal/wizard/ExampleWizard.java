// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.widgets.Controls;

/** Copies an example into a new project, and opens its study. */
public final class ExampleWizard extends Wizard implements INewWizard {

  private final List<Example> examples = Example.installed();
  private int chosen;
  private String project = "";

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle(EditorMessages.get("example.title"));
    setDefaultPageImageDescriptor(Icons.WIZARD_BANNER.descriptor());
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(new Choice());
  }

  @Override
  public boolean performFinish() {
    Optional<IFile> study = ModalWork.write(getContainer(), getWindowTitle(), this::copy);
    study.ifPresent(file -> Projects.show(file, Topic.MODEL));
    return study.isPresent();
  }

  private IFile copy() throws CoreException, IOException {
    Example example = examples.get(chosen);
    example.copyTo(Projects.folder(project));
    IProject made = Projects.ensure(project, Projects.folder(project));
    made.refreshLocal(IResource.DEPTH_INFINITE, null);
    return made.getFile(example.study());
  }

  private String freeName() {
    String name = examples.get(chosen).name();
    for (int number = 2; !Projects.isFree(name); number++) {
      name = examples.get(chosen).name() + "-" + number;
    }
    return name;
  }

  private final class Choice extends WizardStep {
    Choice() {
      super(
          HelpContext.EXAMPLE_WIZARD,
          EditorMessages.get("example.title"),
          EditorMessages.get("example.description"));
    }

    @Override
    void build(FormWidgets kit, Composite parent) {
      if (examples.isEmpty()) {
        kit.paragraph(parent, EditorMessages.get("example.none"));
        return;
      }
      org.eclipse.swt.widgets.List list =
          new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
      FormWidgets.wide().grab(true, true).hint(100, list.getItemHeight() * 4).applyTo(list);
      examples.forEach(example -> list.add(example.title()));
      Label about = kit.paragraph(parent, "");
      FormWidgets.wide().hint(100, convertHeightInCharsToPixels(5)).applyTo(about);
      Text name = kit.text(kit.row(kit.rows(parent), EditorMessages.get("example.project")));
      name.addListener(
          SWT.Modify,
          event -> {
            project = name.getText().strip();
            changed();
          });
      Runnable select =
          () -> {
            chosen = Math.max(0, list.getSelectionIndex());
            Controls.setText(about, examples.get(chosen).description());
            name.setText(freeName());
          };
      list.addListener(SWT.Selection, event -> select.run());
      list.select(chosen);
      select.run();
    }

    @Override
    Optional<String> complaint() {
      if (examples.isEmpty() || project.isEmpty()) {
        return Optional.of(EditorMessages.get("example.unnamed"));
      }
      return Projects.objection(project, IResource.PROJECT)
          .or(
              () ->
                  Projects.isFree(project)
                      ? Optional.empty()
                      : Optional.of(EditorMessages.get("place.taken", project)));
    }
  }
}
