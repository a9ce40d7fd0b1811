package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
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
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.ShortlistUi;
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
    assertTrue(copyAndClose("line: ").contains("+16"));

    Ui.inDialog(
        "Plan line",
        () -> Ui.command("org.shortlist.ui.plan"),
        dialog -> {
          Ui.all(dialog, Spinner.class).get(0).setSelection(3);
          Ui.click(Ui.button(dialog, "OK"));
        });
    assertTrue(copyAndClose("line: ").contains("3 of 16"));
  }

  @Test
  void validationGoesThroughTheJournalAndTheReportIsWritten() throws CoreException {
    Ui.command("org.shortlist.ui.run");
    int screening = Ui.waitUntil(Progress.Status.FINISHED).runs().size();
    Ui.inDialog(
        "Validate line",
        () -> Views.press(ShortlistUi.SHORTLIST_VIEW, "Validate"),
        dialog -> {
          Ui.click(Ui.button(dialog, "Full"));
          Ui.click(Ui.button(dialog, "OK"));
        });
    assertTrue(copyAndClose("line: ").contains("second-order"));
    assertTrue(LinearConnector.runs() > screening);
    assertEquals(LinearConnector.runs(), Ui.session().runs().size());

    Views.press(ShortlistUi.SHORTLIST_VIEW, "Show Summary");
    String summary = copyAndClose("line: ");
    assertTrue(summary.contains("x3\t0\t1\t+10") && summary.contains("second-order"), summary);

    Ui.command("org.shortlist.ui.report");
    assertTrue(copyAndClose("report").contains("line-report.html"));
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
    String page = copyAndClose("");
    assertTrue(page.contains("\tline\tshort") && page.contains("x7\t+6"), page);
    assertEquals(made, LinearConnector.runs());
  }

  @Test
  void aModelThatFailsItsTestIsExplained() {
    LinearConnector.setFailing(true);
    Ui.inDialog(
        "Testing the model",
        () -> Ui.command("org.shortlist.ui.check"),
        dialog -> {
          assertTrue(Ui.text(dialog).contains("The licence server is down."));
          dialog.close();
        });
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

  private static String copyAndClose(String title) {
    Shell page = Ui.shell(title);
    Ui.click(Ui.button(page, "Copy"));
    String text = Clipboards.read();
    page.close();
    return text;
  }
}
