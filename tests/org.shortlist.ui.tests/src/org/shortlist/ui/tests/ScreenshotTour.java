package org.shortlist.ui.tests;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.Progress;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/**
 * Takes a picture of every view and dialog, for a person to look at. It is not among the tests: run
 * it by name, with the system property {@code shortlist.screenshots}.
 */
@ExtendWith(CleanWorkbench.class)
class ScreenshotTour {
  private static final String SHORTLIST = ShortlistUi.SHORTLIST_VIEW;

  @Test
  void empty() {
    window("empty");
  }

  @Test
  void supplyChain() throws Exception {
    IFile study = Fixtures.example("supply-chain", "old.study");
    IDE.openEditor(Ui.page(), study);
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(study));
    StudyActions.run(WorkspaceFiles.path(study));
    Ui.waitUntil(Progress.Status.FINISHED);
    Views.activate(SHORTLIST);
    window("workbench");
    runs("runs-92");
    Views.press(SHORTLIST, "Show Summary");
    dialog("old: ", "summary");
  }

  @Test
  void fiveThousandFactors() throws Exception {
    IProject project = Fixtures.project("plant");
    for (String method : List.of("csb-x", "certified")) {
      Path study = WorkspaceFiles.path(Fixtures.noisyStudy(project, method, method, 5000, 14));
      CurrentScreening.get().clear();
      LinearConnector.allow(method.equals("csb-x") ? 300 : 90);
      StudyActions.run(study);
      Ui.waitFor("the runs", () -> LinearConnector.waiting() > 0);
      Views.press(SHORTLIST, "Cancel");
      Ui.waitUntil(Progress.Status.PAUSED);
      window(method + "-5000-paused");
      LinearConnector.allowAll();
      StudyActions.run(study);
      Ui.waitUntil(Progress.Status.FINISHED);
      Views.select(Ui.all(Views.activate(SHORTLIST), Table.class).get(0), 2);
      window(method + "-5000");
      Views.press(ShortlistUi.BIFURCATION_VIEW, "Zoom In");
      Views.press(ShortlistUi.BIFURCATION_VIEW, "Zoom In");
      window(method + "-5000-zoomed");
    }
    runs("runs-5000");
  }

  @Test
  void twoResponses() throws Exception {
    StudyActions.run(WorkspaceFiles.path(Fixtures.example("wafer-fab", "fab.study")));
    Ui.waitUntil(Progress.Status.FINISHED);
    window("two-responses");
  }

  @Test
  void growingEvidence() throws Exception {
    IFile study = Fixtures.noisyStudy(Fixtures.project("plant"), "line", "certified", 92, 6);
    LinearConnector.allow(56);
    StudyActions.run(WorkspaceFiles.path(study));
    Ui.waitFor("the runs", () -> Ui.session().runs().size() == 56);
    window("running");
  }

  @Test
  void failure() throws Exception {
    LinearConnector.setFailing(true);
    StudyActions.run(WorkspaceFiles.path(Fixtures.study(Fixtures.project("plant"), "line", 92)));
    Ui.waitUntil(Progress.Status.FAILED);
    window("failed");
    Views.activate(ShortlistUi.RUNS_VIEW);
    window("runs-failed");
  }

  @Test
  void analyses() throws Exception {
    IFile file = Fixtures.noisyStudy(Fixtures.project("plant"), "line", "auto", 92, 5);
    Path study = WorkspaceFiles.path(file);
    StudyActions.check(study);
    dialog("line", "check");
    Ui.inDialog("Plan line", () -> StudyActions.plan(study), shell -> confirm(shell, "plan-ask"));
    dialog("line", "plan");
    StudyActions.run(study);
    Ui.waitUntil(Progress.Status.FINISHED);
    Ui.inDialog(
        "Validate line",
        () -> StudyActions.validate(study),
        shell -> {
          Ui.click(Ui.button(shell, "Full"));
          confirm(shell, "validate-ask");
        });
    dialog("line", "validate");
    StudyActions.report(study);
    dialog("report", "report");
    ILaunchConfiguration launch = StudyLaunch.of(study).save();
    Ui.inDialog(
        "Run Configurations",
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                ShortlistUi.shell(),
                new StructuredSelection(launch),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
        shell -> {
          Ui.screenshot(shell, "launch");
          shell.close();
        });
  }

  private static void runs(String name) {
    Views.select(Ui.all(Views.activate(ShortlistUi.RUNS_VIEW), Table.class).get(0), 1);
    window(name);
  }

  private static void confirm(Shell shell, String name) {
    Ui.screenshot(shell, name);
    Ui.click(Ui.button(shell, "OK"));
  }

  private static void dialog(String title, String name) {
    Shell shell = Ui.shell(title);
    Ui.settle();
    Ui.screenshot(shell, name);
    shell.close();
  }

  private static void window(String name) {
    Ui.settle();
    Ui.screenshot(ShortlistUi.shell(), name);
  }
}
