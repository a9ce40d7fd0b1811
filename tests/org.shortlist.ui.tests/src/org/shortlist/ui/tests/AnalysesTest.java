// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.study.Progress;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.commands.StudyChoice;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** Test Model, Plan, Validate, Compare and Report, from the menu to the page that they show. */
@ExtendWith(CleanWorkbench.class)
class AnalysesTest {
  private IFile file;

  @BeforeEach
  void selectStudy() throws CoreException {
    file = Fixtures.study(Fixtures.project("p"), "line", 16);
    select(file);
  }

  @Test
  void testModelAndPlanWorkBeforeAnyScreening() {
    Ui.command("org.shortlist.ui.check");
    assertTrue(Views.copy(PageView.Kind.TEST).contains("+16"));

    Ui.inDialog(
        "Plan line",
        () -> Ui.command("org.shortlist.ui.plan"),
        dialog -> {
          Ui.all(dialog, Spinner.class).get(0).setSelection(3);
          Ui.click(Ui.button(dialog, "OK"));
        });
    assertTrue(Views.copy(PageView.Kind.PLAN).contains("3 of 16"));
    assertTrue(Views.charts(Views.page(PageView.Kind.PLAN)) > 0);
    String status = Ui.text(Views.activate(ShortlistUi.SHORTLIST_VIEW));
    assertTrue(status.contains("line: Ready to run") && !status.contains("Paused"), status);
  }

  @Test
  void validationGoesThroughTheJournalAndTheReportIsWritten() throws CoreException {
    Ui.command("org.shortlist.ui.run");
    int screening = Ui.waitUntil(Progress.Status.FINISHED).runs().size();
    Ui.inDialog(
        "Validate line",
        () -> Views.press(ShortlistUi.SHORTLIST_VIEW, "Validate"),
        dialog -> {
          Ui.click(
              Ui.all(dialog, Button.class).stream()
                  .filter(it -> it.getText().startsWith("&Full: at most"))
                  .findFirst()
                  .orElseThrow());
          Ui.click(Ui.button(dialog, "OK"));
        });
    assertTrue(Views.copy(PageView.Kind.VALIDATION).contains("second-order"));
    assertEquals(1, Views.charts(Views.page(PageView.Kind.VALIDATION)));
    assertTrue(LinearConnector.runs() > screening);
    assertEquals(LinearConnector.runs(), Ui.session().runs().size());

    Views.press(ShortlistUi.SHORTLIST_VIEW, "Show Summary");
    String summary = Views.copy(PageView.Kind.SUMMARY);
    assertTrue(summary.contains("x3\t0\t1\t+10") && summary.contains("Validation passed"), summary);

    Ui.command("org.shortlist.ui.report");
    assertTrue(Views.copy(PageView.Kind.REPORT).contains("line-report.html"));
    IFile report = file.getProject().getFile("line.out/report/line-report.html");
    Ui.waitFor("the report", report::exists);
    assertTrue(report.readString().contains("<svg"));
    assertFalse(report.readString().contains("could not be drawn"));
  }

  @Test
  void selectedStudiesAreComparedWithNoRun() throws Exception {
    IFile other = Fixtures.study(file.getProject(), "short", 4);
    for (IFile study : List.of(file, other)) {
      Studies.open(
              WorkspaceFiles.path(study),
              ShortlistCore.service().connectors(),
              SessionOptions.DEFAULT)
          .run();
    }
    int made = LinearConnector.runs();
    select(file, other);
    Ui.command("org.shortlist.ui.compare");
    String page = Views.copy(PageView.Kind.COMPARISON);
    assertTrue(page.contains("The shortlists agree"), page);
    assertEquals(1, Views.charts(Views.page(PageView.Kind.COMPARISON)));
    assertTrue(page.contains("\tline\tshort") && page.contains("x7\t+6"), page);
    assertEquals(made, LinearConnector.runs());
  }

  @Test
  void aComparisonHasTheFactorsThatValidationFound() throws Exception {
    IFile other = Fixtures.study(file.getProject(), "plain", 16);
    Fixtures.edit(file.getProject().getFile("line.csv"), "x9,0,1,+,", "x9,0.0,1.0,+,y~30");
    for (IFile study : List.of(other, file)) {
      CurrentScreening.get().clear();
      StudyActions.run(WorkspaceFiles.path(study));
      Ui.waitUntil(Progress.Status.FINISHED);
    }
    Ui.inDialog(
        "Validate line",
        () -> StudyActions.validate(WorkspaceFiles.path(file)),
        dialog -> Ui.click(Ui.button(dialog, "OK")));
    Views.page(PageView.Kind.VALIDATION);
    select(file, other);
    Ui.command("org.shortlist.ui.compare");
    String page = Views.copy(PageView.Kind.COMPARISON);
    assertTrue(page.contains("differ in 1 of 3 factors: x9."), page);
    assertTrue(page.contains("x9\tfound by validation\tunimportant"), page);
  }

  @Test
  void theShortlistIsExported() throws CoreException {
    Ui.command("org.shortlist.ui.run");
    Ui.waitUntil(Progress.Status.FINISHED);
    Ui.command("org.shortlist.ui.export");
    assertTrue(Views.copy(PageView.Kind.REPORT).contains("line-report-next-factors.csv"));
    IFile salib = file.getProject().getFile("line.out/report/line-report-salib.txt");
    Ui.waitFor("the file", salib::exists);
    assertEquals("x3,0,1\nx7,0,1\n", salib.readString());
  }

  @Test
  void aModelThatFailsItsTestIsExplained() {
    LinearConnector.setFailing(true);
    Ui.command("org.shortlist.ui.check");
    Control page = Views.page(PageView.Kind.TEST);
    assertTrue(Ui.text(page).contains("Run 1 failed. The licence server is down."), Ui.text(page));
    Views.follow(page, "Show the log");
    assertEquals("model.log", Ui.page().getActiveEditor().getEditorInput().getName());
  }

  private static void select(IFile... files) throws PartInitException {
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ISelection wanted = new StructuredSelection(files);
    Ui.waitFor(
        "the files in the explorer",
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(wanted);
          return StudyChoice.selected(Ui.page().getSelection()).size() == files.length;
        });
  }
}
