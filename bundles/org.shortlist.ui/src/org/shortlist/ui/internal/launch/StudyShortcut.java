// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.launch;

import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.commands.StudyChoice;

/** Run As &gt; Screening. */
public final class StudyShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    StudyChoice.selected(selection).forEach(StudyActions::run);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    StudyChoice.edited(editor).ifPresent(StudyActions::run);
  }
}
