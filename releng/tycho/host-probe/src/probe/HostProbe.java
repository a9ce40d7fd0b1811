// SPDX-License-Identifier: EPL-2.0
package probe;

import java.io.File;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * A bundle of the host's own, for releng/install-check. It says which of Shortlist's private
 * libraries it can see, screens the study named by the property {@code study} as a user would, and
 * closes the workbench when the file named by {@code result} exists.
 */
public final class HostProbe implements IStartup {
  private static final int SETTLE_MILLIS = 1000;
  private static final int PATIENCE_MILLIS = 180_000;

  @Override
  public void earlyStartup() {
    for (String name :
        List.of(
            "org.apache.poi.ss.usermodel.Workbook",
            "org.apache.xmlbeans.XmlObject",
            "org.apache.batik.svggen.SVGGraphics2D")) {
      try {
        System.out.println("offered " + Class.forName(name));
      } catch (ClassNotFoundException e) {
        System.out.println("hidden " + name);
      }
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> screen(workbench));
  }

  private static void screen(IWorkbench workbench) {
    workbench.getDisplay().timerExec(PATIENCE_MILLIS, () -> Runtime.getRuntime().halt(1));
    try {
      IWorkbenchPage page =
          workbench.showPerspective(
              "org.shortlist.ui.perspective", workbench.getWorkbenchWindows()[0]);
      IDE.openEditorOnFileStore(
          page, EFS.getLocalFileSystem().fromLocalFile(new File(System.getProperty("study"))));
      workbench.getService(IHandlerService.class).executeCommand("org.shortlist.ui.run", null);
    } catch (CoreException | CommandException e) {
      throw new IllegalStateException(e);
    }
    closeWhenDone(workbench);
  }

  private static void closeWhenDone(IWorkbench workbench) {
    boolean done = new File(System.getProperty("result")).exists();
    workbench
        .getDisplay()
        .timerExec(SETTLE_MILLIS, done ? workbench::close : () -> closeWhenDone(workbench));
  }
}
