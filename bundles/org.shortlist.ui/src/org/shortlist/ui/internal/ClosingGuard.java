// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.shortlist.core.internal.SessionJob;

/** Asks before Eclipse closes while a model is running, since that ends the runs under way. */
final class ClosingGuard implements IWorkbenchListener {
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    Job[] jobs = Job.getJobManager().find(SessionJob.FAMILY);
    if (forced || jobs.length == 0) {
      return true;
    }
    String names = Stream.of(jobs).map(Job::getName).distinct().collect(Collectors.joining("\n"));
    return MessageDialog.open(
            MessageDialog.QUESTION,
            ShortlistUi.shell(),
            UiMessages.get("closingGuard.title"),
            UiMessages.get("closingGuard.question", names),
            SWT.NONE,
            UiMessages.get("closingGuard.stay"),
            UiMessages.get("closingGuard.exit"))
        == 1;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // The service ends the runs when it is deactivated.
  }
}
