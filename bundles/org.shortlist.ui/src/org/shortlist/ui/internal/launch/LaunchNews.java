// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.launch;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.ui.PlatformUI;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.Screenings;

/** Shows the session that a launch has started, or why it could not start. */
public final class LaunchNews implements IStatusHandler {
  @Override
  public Object handleStatus(IStatus status, Object news) {
    if (!ShortlistUi.isOpen()) {
      return false;
    }
    if (news instanceof Session session) {
      // The launch waits, so that the console is there before the model prints.
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> Screenings.reveal(session));
    } else if (news instanceof Exception failure) {
      ShortlistUi.showError(UiMessages.get("shared.cannotRun"), failure);
    }
    return true;
  }
}
