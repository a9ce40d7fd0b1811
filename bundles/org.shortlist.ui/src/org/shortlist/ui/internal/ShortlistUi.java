// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.text.internal.KeyWords;

/** The plug-in's identifiers, and its way to report failures. */
public final class ShortlistUi {
  /** The bundle's name. */
  public static final String ID = "org.shortlist.ui";

  /** The Screening perspective. */
  public static final String PERSPECTIVE = ID + ".perspective";

  /** The view of verdicts and effects. */
  public static final String SHORTLIST_VIEW = ID + ".shortlistView";

  /** The view of the tree. */
  public static final String BIFURCATION_VIEW = ID + ".bifurcationView";

  /** The view of the journal. */
  public static final String RUNS_VIEW = ID + ".runsView";

  /** The view of a page, such as a plan. Its secondary id tells the kind. */
  public static final String PAGE_VIEW = ID + ".pageView";

  /** The editor bundle's wizard for a study. */
  public static final String STUDY_WIZARD = ID + ".editor.newStudy";

  /** The editor bundle's wizard for an example. */
  public static final String EXAMPLE_WIZARD = ID + ".editor.example";

  private static final int FAULTS_SHOWN = 3;

  private ShortlistUi() {}

  /**
   * Whether there is a workbench to show things in. A screening outlives it while Eclipse closes.
   */
  public static boolean isOpen() {
    return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
  }

  /** Runs code on the UI thread, later, unless the workbench is closing. */
  public static void later(Runnable code) {
    if (isOpen()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(code);
    }
  }

  /** The active page, or any page while a dialog or another program is in front. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    return (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
  }

  /** Brings a view to the front. */
  public static void showView(String id) {
    try {
      page().showView(id);
    } catch (PartInitException e) {
      ShortlistCore.log(e.getMessage(), e);
    }
  }

  /** The parent for a dialog. */
  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Tells the user of a failure, from any thread. The first faults show, the rest are details. */
  public static void showError(String title, Exception failure) {
    IStatus status = ShortlistCore.status(failure);
    String first =
        Arrays.stream(status.getChildren())
            .limit(FAULTS_SHOWN)
            .map(IStatus::getMessage)
            .map(KeyWords::plain)
            .collect(Collectors.joining("\n\n"));
    later(
        () -> {
          if (status.getChildren().length > FAULTS_SHOWN) {
            ErrorDialog.openError(shell(), title, first, status);
          } else {
            MessageDialog.openError(
                shell(), title, first.isEmpty() ? KeyWords.plain(status.getMessage()) : first);
          }
        });
  }

  /**
   * Opens a file or a folder with the system's program, or a page in Eclipse's browser, or says
   * that it cannot.
   */
  public static void open(Path file) {
    if (!Program.launch(file.toString()) && !(file.toString().endsWith(".html") && browse(file))) {
      MessageDialog.openInformation(
          shell(),
          UiMessages.get("shortlistUi.noProgramTitle"),
          UiMessages.get("shortlistUi.noProgram", file));
    }
  }

  /**
   * Names the editor, since the workbench's browser support would look for an outside program
   * again.
   */
  private static boolean browse(Path html) {
    if (!PlatformUI.getWorkbench().getBrowserSupport().isInternalWebBrowserAvailable()) {
      return false;
    }
    try {
      IDE.openEditor(page(), html.toUri(), "org.eclipse.ui.browser.editor", true);
      return true;
    } catch (PartInitException e) {
      return false;
    }
  }
}
