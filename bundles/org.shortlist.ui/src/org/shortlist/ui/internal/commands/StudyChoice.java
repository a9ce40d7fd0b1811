// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.views.ScreeningView;

/** Finds the studies that the user means. */
public final class StudyChoice {
  private StudyChoice() {}

  /** The study files in a selection. */
  public static List<Path> selected(@Nullable ISelection selection) {
    if (!(selection instanceof IStructuredSelection structured)) {
      return List.of();
    }
    List<Path> studies = new ArrayList<>();
    for (Object element : structured) {
      IResource resource = Adapters.adapt(element, IResource.class);
      if (WorkspaceFiles.isStudy(resource)) {
        studies.add(WorkspaceFiles.path(resource));
      }
    }
    return studies;
  }

  /** The study in an editor, inside the workspace or not. */
  public static Optional<Path> edited(@Nullable IEditorPart editor) {
    return editor == null
        ? Optional.empty()
        : Editors.file(editor.getEditorInput())
            .filter(file -> file.toString().endsWith("." + ShortlistCore.STUDY_EXTENSION));
  }

  /** The study in the active part, or else in the editor, or else in the views. */
  public static Optional<StudyLaunch> inFocus(IWorkbenchPage page) {
    Optional<StudyLaunch> shown = CurrentScreening.get().launch();
    if (page.getActivePart() instanceof ScreeningView && shown.isPresent()) {
      return shown;
    }
    return selected(page.getSelection()).stream()
        .findFirst()
        .or(() -> edited(page.getActiveEditor()))
        .map(StudyLaunch::of)
        .or(() -> shown);
  }

  /** Lets the user pick at least so many of the workspace's studies; none if they cancel. */
  public static List<Path> ask(Shell parent, String title, String message, int least) {
    List<IFile> studies = List.of();
    try {
      studies = WorkspaceFiles.studies();
    } catch (CoreException e) {
      ShortlistCore.log(e.getMessage(), e);
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            parent,
            LabelProvider.createTextImageProvider(
                file -> ((IFile) file).getFullPath().makeRelative().toString(),
                file -> Icons.STUDY.image()));
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setEmptyListMessage(UiMessages.get("studyChoice.noStudies"));
    dialog.setElements(studies.toArray());
    dialog.setMultipleSelection(least > 1);
    dialog.setHelpAvailable(false);
    dialog.setValidator(
        chosen ->
            new Status(chosen.length >= least ? IStatus.OK : IStatus.ERROR, ShortlistUi.ID, ""));
    return dialog.open() == Window.OK
        ? selected(new StructuredSelection(dialog.getResult()))
        : List.of();
  }
}
