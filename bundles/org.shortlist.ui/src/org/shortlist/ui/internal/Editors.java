// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.shortlist.core.internal.WorkspaceFiles;

/** The editors of files, which may lie inside or outside the workspace. For the UI thread. */
public final class Editors {
  private Editors() {}

  /** The file on disk that an editor shows; empty for an old revision or a remote file. */
  public static Optional<Path> file(IEditorInput input) {
    URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? Optional.of(URIUtil.toPath(uri).toFile().toPath())
        : Optional.empty();
  }

  /** What an editor needs to open a file. */
  public static IEditorInput input(Path file) {
    Optional<IFile> inWorkspace = WorkspaceFiles.find(file);
    return inWorkspace.isPresent()
        ? new FileEditorInput(inWorkspace.get())
        : new FileStoreEditorInput(store(file));
  }

  /** Offers to save a study and the workspace's files around it; false if the user cancels. */
  public static boolean offerToSave(Path study) {
    Optional<IFile> inWorkspace = WorkspaceFiles.find(study);
    if (inWorkspace.isPresent()) {
      return IDE.saveAllEditors(new IResource[] {inWorkspace.get().getParent()}, true);
    }
    IEditorPart editor = ShortlistUi.page().findEditor(input(study));
    return editor == null || ShortlistUi.page().saveEditor(editor, true);
  }

  /** Opens a study at a factor's row. */
  public static void openFactor(Path study, String factor) {
    try {
      if (IDE.openEditorOnFileStore(ShortlistUi.page(), store(study))
          instanceof ISetSelectionTarget editor) {
        editor.selectReveal(new FactorSelection(study, List.of(factor)));
      }
    } catch (PartInitException e) {
      ShortlistUi.showError(UiMessages.get("shared.cannotOpen"), e);
    }
  }

  /** Opens a file in the text editor, whatever its ending. */
  public static void openText(Path file) {
    try {
      ShortlistUi.page()
          .openEditor(new FileStoreEditorInput(store(file)), "org.eclipse.ui.DefaultTextEditor");
    } catch (PartInitException e) {
      ShortlistUi.showError(UiMessages.get("shared.cannotOpen"), e);
    }
  }

  private static IFileStore store(Path file) {
    return EFS.getLocalFileSystem().fromLocalFile(file.toFile());
  }
}
