// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.shortlist.core.internal.PastResults;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.launch.OutputFolders;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.HostPart;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.views.ScreeningView;

/** Starts and opens screenings for the user, and brings them into view. For the UI thread. */
public final class Screenings {
  /** The family of the jobs that open studies. */
  public static final Object FAMILY = new Object();

  private Screenings() {}

  /**
   * Starts or resumes a screening through its launch configuration, so Run History has it. The
   * platform offers to save the editors. A host without the debug UI starts it directly.
   */
  public static void run(StudyLaunch launch) {
    if (!HostPart.DEBUG_UI.isPresent()) {
      if (Editors.offerToSave(launch.study())) {
        open(launch, Screenings::start);
      }
      return;
    }
    try {
      DebugUITools.launch(launch.save(), ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      ShortlistUi.showError(UiMessages.get("shared.cannotRun"), e);
    }
  }

  /**
   * Runs once with the runs from before the model's latest change, if the user vouches for them.
   */
  public static void runKeepingRuns(StudyLaunch launch) {
    if (MessageDialog.openConfirm(
            ShortlistUi.shell(),
            UiMessages.get("screenings.keepRunsTitle"),
            UiMessages.get("screenings.keepRunsQuestion"))
        && Editors.offerToSave(launch.study())) {
      open(new StudyLaunch(launch.study(), launch.options().withKeepRuns(true)), Screenings::start);
    }
  }

  private static void start(Session session) {
    reveal(session);
    ShortlistCore.service()
        .start(session)
        .whenComplete(
            (progress, failure) -> {
              if (failure instanceof InputException e) {
                ShortlistUi.showError(UiMessages.get("shared.cannotRun"), e);
              }
            });
  }

  /** Shows what a study's journal holds. */
  public static void show(StudyLaunch launch) {
    inBackground(() -> PastResults.open(launch), Screenings::reveal, Screenings::cannotOpen);
  }

  /** Reads the study on show again, without a word if that fails. */
  public static void reopen(StudyLaunch launch) {
    inBackground(launch::open, session -> {}, broken -> {});
  }

  /** Shows the screening that wrote an output folder, wherever its study is. */
  public static void showFolder(Path folder) {
    inBackground(
        () -> PastResults.open(OutputFolders.origin(folder)),
        Screenings::reveal,
        Screenings::cannotOpen);
  }

  /** Shows again what was on show when Eclipse closed, if it can and nothing else is by then. */
  public static void restore(StudyLaunch launch) {
    inBackground(
        () -> PastResults.open(launch),
        session -> {
          if (CurrentScreening.get().session().isEmpty()) {
            CurrentScreening.get().show(session);
          }
        },
        gone -> {});
  }

  /** Puts a session on show, and opens the views without taking the focus. */
  public static void reveal(Session session) {
    CurrentScreening.get().show(session);
    IWorkbenchPage page = ShortlistUi.page();
    try {
      if (page.findViewReference(ShortlistUi.SHORTLIST_VIEW) == null) {
        page.showView(ShortlistUi.BIFURCATION_VIEW, null, IWorkbenchPage.VIEW_CREATE);
        page.showView(ShortlistUi.RUNS_VIEW, null, IWorkbenchPage.VIEW_CREATE);
      }
      if (page.getActivePart() instanceof PageView) {
        page.showView(ShortlistUi.SHORTLIST_VIEW);
      } else if (!(page.getActivePart() instanceof ScreeningView)) {
        page.showView(ShortlistUi.SHORTLIST_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      ShortlistCore.log(e.getMessage(), e);
    }
  }

  /** Opens a session in the background, and hands it over on the UI thread. */
  static void open(StudyLaunch launch, Consumer<Session> then) {
    inBackground(launch::open, then, Screenings::cannotOpen);
  }

  /** Reads something in the background, and hands it over on the UI thread. */
  static <T> void read(Opening<T> opening, Consumer<T> then) {
    inBackground(opening, then, Screenings::cannotOpen);
  }

  private static void cannotOpen(InputException failure) {
    ShortlistUi.showError(UiMessages.get("shared.cannotOpen"), failure);
  }

  private static <T> void inBackground(
      Opening<T> opening, Consumer<T> then, Consumer<InputException> otherwise) {
    new Job(UiMessages.get("screenings.jobOpen")) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          T opened = opening.open();
          if (!monitor.isCanceled()) {
            ShortlistUi.later(() -> then.accept(opened));
          }
        } catch (InputException e) {
          otherwise.accept(e);
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
      }
    }.schedule();
  }

  /** Reads from disk. */
  interface Opening<T> {
    T open() throws InputException;
  }
}
