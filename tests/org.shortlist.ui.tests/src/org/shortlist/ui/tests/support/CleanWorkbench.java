// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.ShortlistUi;

/**
 * Gives each test an empty workspace in the Screening perspective. The test fails if anything logs
 * an error, or if Shortlist leaves an image, a font or another SWT resource behind once its editors
 * and views are closed.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final List<String> VIEWS =
      List.of(ShortlistUi.SHORTLIST_VIEW, ShortlistUi.BIFURCATION_VIEW, ShortlistUi.RUNS_VIEW);
  private static final Queue<IStatus> ERRORS = new ConcurrentLinkedQueue<>();

  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          ERRORS.add(status);
        }
      };

  /** Takes the errors logged so far, for a test that expects some. */
  public static List<IStatus> takeErrors() {
    List<IStatus> taken = List.copyOf(ERRORS);
    ERRORS.removeAll(taken);
    return taken;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    ERRORS.clear();
    Platform.addLogListener(log);
    LinearConnector.reset();
    IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
    window.getWorkbench().showPerspective(ShortlistUi.PERSPECTIVE, window);
    window.getShell().setBounds(Display.getCurrent().getClientArea());
    Leaks.start();
    for (int i = VIEWS.size() - 1; i >= 0; i--) {
      Ui.page().showView(VIEWS.get(i), null, IWorkbenchPage.VIEW_VISIBLE);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      tidy();
      assertEquals(List.of(), Leaks.found(), "Leaked SWT resources");
      for (IStatus error : takeErrors()) {
        fail("Logged: " + error, error.getException());
      }
    } finally {
      Platform.removeLogListener(log);
    }
  }

  private static void tidy() throws CoreException {
    Job.getJobManager().cancel(SessionJob.FAMILY);
    Ui.waitFor("screenings to end", () -> Job.getJobManager().find(SessionJob.FAMILY).length == 0);
    Ui.settle();
    IWorkbenchPage page = Ui.page();
    for (Shell dialog : page.getWorkbenchWindow().getShell().getShells()) {
      if (!dialog.isDisposed() && dialog.isVisible()) {
        dialog.close();
      }
    }
    page.closeAllEditors(false);
    Stream.of(page.getViewReferences())
        .filter(view -> view.getId().equals(ShortlistUi.PAGE_VIEW))
        .forEach(page::hideView);
    VIEWS.forEach(id -> page.hideView(page.findViewReference(id)));
    CurrentScreening.get().clear();
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    consoles.removeConsoles(consoles.getConsoles());
    for (ILaunchConfiguration configuration :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      configuration.delete();
    }
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
  }
}
