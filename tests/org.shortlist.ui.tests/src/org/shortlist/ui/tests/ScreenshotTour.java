// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.Progress;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.PageView;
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
    Ui.screenshotWindow("empty");
  }

  @Test
  void supplyChain() throws Exception {
    IFile study = Fixtures.example("supply-chain", "old.study");
    ((FormEditor) IDE.openEditor(Ui.page(), study)).setActivePage("FACTORS");
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(study));
    finish(study);
    Views.activate(SHORTLIST);
    Ui.screenshotWindow("workbench");
    runs("runs");

    Views.press(SHORTLIST, "Show Summary");
    page(PageView.Kind.SUMMARY);
    IFile next = study.getProject().getFile("next.study");
    finish(next);
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(List.of(study, next)));
    Ui.command("org.shortlist.ui.compare");
    page(PageView.Kind.COMPARISON);
  }

  @Test
  void sizes() throws Exception {
    IProject project = Fixtures.project("plant");
    for (int factors : List.of(12, 325, 5000)) {
      for (int responses = 1; responses <= 2; responses++) {
        finish(
            Fixtures.plantStudy(
                project,
                "plant" + factors + "-" + responses,
                factors,
                Math.min(14, factors / 4),
                responses == 2));
        Ui.screenshotWindow("size-" + factors + "-" + responses);
      }
    }
    Views.select(Ui.all(Views.activate(SHORTLIST), Table.class).get(0), 2);
    Views.press(ShortlistUi.BIFURCATION_VIEW, "Zoom In");
    Ui.screenshotWindow("zoomed");
    runs("runs-5000");
  }

  @Test
  void otherMethods() throws Exception {
    IProject project = Fixtures.project("plant");
    for (String method : List.of("csb-x", "certified")) {
      finish(Fixtures.noisyStudy(project, method, method, 5000, 14));
      Ui.screenshotWindow(method + "-5000");
    }
  }

  /** The studies that the system property {@code shortlist.studies} lists, which have been run. */
  @Test
  void ownStudies() {
    for (String file : System.getProperty("shortlist.studies", "").split(File.pathSeparator)) {
      if (!file.isEmpty()) {
        CurrentScreening.get().clear();
        StudyActions.showResults(Path.of(file));
        Ui.screenshotWindow(Ui.session().study().name());
      }
    }
  }

  @Test
  void running() throws Exception {
    IFile study = Fixtures.plantStudy(Fixtures.project("plant"), "line", 325, 12, false);
    LinearConnector.allow(0);
    StudyActions.run(WorkspaceFiles.path(study));
    int made = 0;
    for (int runs : List.of(0, 20, 40)) {
      LinearConnector.allow(runs - made);
      made = runs;
      Ui.waitFor("the runs", () -> LinearConnector.waiting() > 0 && LinearConnector.runs() == runs);
      Ui.screenshotWindow("running-" + runs);
    }
    Ui.inDialog(
        "A Model Is Running",
        () -> PlatformUI.getWorkbench().close(),
        shell -> dismiss(shell, "closing"));
  }

  @Test
  void failure() throws Exception {
    IFile study = Fixtures.study(Fixtures.project("plant"), "line", 92);
    Fixtures.edit(study.getProject().getFile("line.csv"), "x9,0,1,+,", "x9,0,1,+,fails");
    StudyActions.run(WorkspaceFiles.path(study));
    Ui.waitUntil(Progress.Status.FAILED);
    Ui.screenshotWindow("failed");
    Views.activate(ShortlistUi.RUNS_VIEW);
    Ui.screenshotWindow("runs-failed");
    StudyActions.check(WorkspaceFiles.path(study));
    Views.page(PageView.Kind.TEST);
    Ui.screenshotWindow("test-failed");
  }

  @Test
  void analyses() throws Exception {
    IFile file = Fixtures.plantStudy(Fixtures.project("plant"), "line", 92, 9, false);
    IFile table = file.getProject().getFile("line.csv");
    Fixtures.edit(table, "station_1_rate,0.9,1.1,", "station_1_rate,0.9,1.1,cost~300 ");
    Path study = WorkspaceFiles.path(file);
    IDE.openEditor(Ui.page(), file);
    StudyActions.check(study);
    page(PageView.Kind.TEST);
    Ui.inDialog("Plan line", () -> StudyActions.plan(study), shell -> confirm(shell, "plan-ask"));
    page(PageView.Kind.PLAN);
    finish(file);
    Ui.inDialog(
        "Validate line",
        () -> StudyActions.validate(study),
        shell -> confirm(shell, "validate-ask"));
    page(PageView.Kind.VALIDATION);
    Control view = Views.activate(SHORTLIST);
    Ui.screenshotWindow("missed");
    StudyActions.report(study);
    page(PageView.Kind.REPORT);
    Views.activate(SHORTLIST);
    Fixtures.edit(table, "station_2_rate,0.9", "station_2_rate,0.8");
    Ui.waitFor("the mark", () -> Ui.text(view).contains("Out of date"));
    Ui.screenshotWindow("out-of-date");
    Ui.inDialog(
        "Keep Earlier Runs",
        () -> Views.press(SHORTLIST, "Run, Keeping"),
        shell -> dismiss(shell, "keep"));
    Ui.inDialog(
        "Compare Studies",
        () -> Views.press(SHORTLIST, "Compare"),
        shell -> dismiss(shell, "choose"));
    ILaunchConfiguration launch = StudyLaunch.of(study).save();
    Ui.inDialog(
        "Run Configurations",
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                ShortlistUi.shell(),
                new StructuredSelection(launch),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
        shell -> dismiss(shell, "launch"));
  }

  private static void finish(IFile study) {
    CurrentScreening.get().clear();
    StudyActions.run(WorkspaceFiles.path(study));
    Ui.waitUntil(Progress.Status.FINISHED);
  }

  private static void runs(String name) {
    Views.select(Ui.all(Views.activate(ShortlistUi.RUNS_VIEW), Table.class).get(0), 1);
    Ui.screenshotWindow(name);
  }

  private static void confirm(Shell shell, String name) {
    Ui.screenshot(shell, name);
    Ui.click(Ui.button(shell, "OK"));
  }

  private static void dismiss(Shell shell, String name) {
    Ui.screenshot(shell, name);
    shell.close();
  }

  private static void page(PageView.Kind kind) {
    Views.page(kind);
    Ui.screenshotWindow(kind.name().toLowerCase(Locale.ROOT));
  }
}
