// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.shortlist.core.internal.StudyMarkers;
import org.shortlist.ui.editor.internal.EditorMessages;

/** The quick fix for blank signs in a study of format 1. It edits in the editor, so Undo works. */
@NonNullByDefault({})
public final class FormatQuickFix implements IMarkerResolutionGenerator, IMarkerResolution {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    boolean applies =
        "format".equals(marker.getAttribute(StudyMarkers.KEY, ""))
            && marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_WARNING;
    return applies ? new IMarkerResolution[] {this} : new IMarkerResolution[0];
  }

  @Override
  public String getLabel() {
    return EditorMessages.get("method.quickFix");
  }

  @Override
  public void run(IMarker marker) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      if (marker.getResource() instanceof IFile study
          && IDE.openEditor(page, study, StudyEditor.ID) instanceof StudyEditor editor) {
        boolean hadUnsavedEdits = editor.isDirty();
        editor.upgradeFormat();
        if (!hadUnsavedEdits) {
          editor.doSave(new NullProgressMonitor());
        }
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
