package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.shortlist.core.internal.StudyMarkers;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.ShortlistUi;

/** Opens what the views point at. */
final class Editors {
  private Editors() {}

  /** Opens a study at a factor's row. */
  static void openFactor(Path study, String factor) {
    try {
      IEditorPart editor = IDE.openEditorOnFileStore(ShortlistUi.page(), store(study));
      Optional<IFile> file = WorkspaceFiles.find(study);
      if (editor != null && file.isPresent()) {
        IMarker marker =
            file.get()
                .createMarker(
                    IMarker.MARKER, Map.of(StudyMarkers.FACTOR, factor, IMarker.TRANSIENT, true));
        IDE.gotoMarker(editor, marker);
        marker.delete();
      }
    } catch (CoreException e) {
      ShortlistUi.showError(Messages.cannotOpen, e);
    }
  }

  /** Opens a file in the text editor, whatever its ending. */
  static void openText(Path file) {
    try {
      ShortlistUi.page()
          .openEditor(new FileStoreEditorInput(store(file)), "org.eclipse.ui.DefaultTextEditor");
    } catch (PartInitException e) {
      ShortlistUi.showError(Messages.cannotOpen, e);
    }
  }

  private static IFileStore store(Path file) {
    return EFS.getLocalFileSystem().getStore(file.toUri());
  }
}
