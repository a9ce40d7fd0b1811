// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal.launch;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;

/**
 * Starts or resumes a screening. It goes on as a job, so the launch itself ends at once. A user
 * interface learns of it through the status handler for code 100, which is given the {@link
 * Session}, or the exception that the user should see.
 */
public final class ScreeningLaunchDelegate extends LaunchConfigurationDelegate {
  private static final IStatus NEWS = new Status(IStatus.INFO, ShortlistCore.ID, 100, "", null);

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    try {
      Session session = StudyLaunch.read(configuration).open();
      tellUser(session);
      ShortlistCore.service()
          .start(session)
          .whenComplete(
              (progress, failure) -> {
                if (failure instanceof Exception e
                    && !(e instanceof CancellationException)
                    && !tellUser(e)) {
                  ShortlistCore.log(e.getMessage(), e);
                }
              });

    } catch (InputException e) {
      if (!tellUser(e)) {
        throw new CoreException(ShortlistCore.status(e));
      }
    } finally {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }

  private static boolean tellUser(Object news) {
    IStatusHandler handler = DebugPlugin.getDefault().getStatusHandler(NEWS);
    try {
      return handler != null && Boolean.TRUE.equals(handler.handleStatus(NEWS, news));
    } catch (CoreException e) {
      ShortlistCore.log(e.getMessage(), e);
      return false;
    }
  }
}
