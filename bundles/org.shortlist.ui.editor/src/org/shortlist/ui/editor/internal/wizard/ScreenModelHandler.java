// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shortlist.ui.internal.ShortlistUi;

/** Screen This Model: opens the wizard on the selected files, or on the file in the editor. */
public final class ScreenModelHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    List<IFile> files =
        files(Stream.of(HandlerUtil.getCurrentStructuredSelection(event).toArray()));
    open(
        files.isEmpty()
            ? files(Stream.ofNullable(HandlerUtil.getActiveEditorInput(event)))
            : files);
    return null;
  }

  private static List<IFile> files(Stream<Object> things) {
    return things
        .map(thing -> Adapters.adapt(thing, IResource.class))
        .filter(IFile.class::isInstance)
        .map(IFile.class::cast)
        .filter(file -> file.getLocation() != null)
        .toList();
  }

  static void open(List<IFile> files) {
    NewStudyWizard wizard = new NewStudyWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(files));
    if (!files.isEmpty()) {
      wizard.startFrom(files.stream().map(file -> file.getLocation().toFile().toPath()).toList());
    }
    new WizardDialog(ShortlistUi.shell(), wizard).open();
  }
}
