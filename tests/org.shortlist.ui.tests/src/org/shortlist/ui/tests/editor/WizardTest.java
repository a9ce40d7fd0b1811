// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.ui.tests.editor.Forms.assertShows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

@ExtendWith(CleanWorkbench.class)
class WizardTest {
  @Test
  void fromAnEmptyWorkspaceThroughEditingPausingAndResumingToTheShortlist() throws Exception {
    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD);
    wizard.pick("Linear test model");
    wizard.next();
    Ui.click(Ui.button(wizard.page(), "The model is random"));
    wizard.next();
    Clipboards.write(
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "x" + i + "\t0\t1\t" + (i == 3 ? "y=10" : ""))
            .collect(Collectors.joining("\n", "name\tlow\thigh\tcell\n", "\n")));
    wizard.click("Paste from a Spreadsheet");
    assertShows(wizard.page(), "Factors: 40.");
    wizard.next();
    assertFalse(wizard.can("Finish"));
    Forms.type(wizard.page(), "Name", "y");
    Forms.type(wizard.page(), "Ignore below", "20");
    Editor editor = wizard.finish();

    assertEquals("", editor.verdict());
    editor.enter(29, "cell", "y=6");
    Forms.type(editor.page("Responses"), "Ignore below", "2");
    LinearConnector.allow(4);
    Forms.press(editor.root(), "Run");
    Ui.waitFor("the fifth run", () -> LinearConnector.waiting() > 0);
    assertFalse(editor.part().isDirty());
    Views.press(ShortlistUi.SHORTLIST_VIEW, "Pause");
    LinearConnector.allowAll();
    int paused = Ui.waitUntil(Progress.Status.PAUSED).runs().size();

    Forms.press(editor.root(), "Run");
    Session session = Ui.waitUntil(Progress.Status.FINISHED);
    assertTrue(paused >= 4 && paused < session.runs().size(), paused + " runs before the pause");
    assertEquals(session.runs().size(), LinearConnector.runs(), "No run is made twice");
    Table results = Ui.all(Views.activate(ShortlistUi.SHORTLIST_VIEW), Table.class).get(0);
    assertEquals(List.of("x3", "x30"), Views.column(results, "Factor").subList(0, 2));
  }

  @Test
  void makesAProjectInTheModelsFolderAndNeverStartsItsCommand(@TempDir Path folder)
      throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path trace = folder.resolve("started.log");
    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD);
    Forms.text(wizard.page(), "Folder").setText(folder.toString());
    wizard.pick("Command");
    wizard.next();
    assertFalse(wizard.can("Next >"));
    Forms.text(wizard.page(), "Command").setText(java + "\n-Xlog:gc:file=" + trace + "\n-version");
    wizard.next();
    Clipboards.write("a,0,1\nb,2,3\n");
    wizard.click("Paste from a Spreadsheet");
    wizard.next();
    Forms.type(wizard.page(), "Name", "cost");
    Forms.type(wizard.page(), "Ignore below", "1,5");
    assertFalse(wizard.can("Finish"));
    Forms.type(wizard.page(), "Ignore below", "1.5");
    Editor editor = wizard.finish();

    assertEquals(List.of("a", "b"), editor.column("name"));
    assertTrue(Forms.text(editor.page("Model"), "Command").getText().endsWith("-version"));
    Ui.settle();
    assertTrue(Files.exists(folder.resolve("model.study")));
    assertFalse(Files.exists(trace));
  }

  @Test
  void aRowOfTotalsIsPointedOutBeforeTheStudyIsMade() throws Exception {
    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD);
    wizard.pick("Linear test model");
    wizard.next();
    wizard.next();
    Clipboards.write("name\tlow\thigh\tsign:y\na\t0\t1\nb\t2\t\nTotal\t2\t4\n");
    wizard.click("Paste from a Spreadsheet");
    assertShows(wizard.page(), "The last row, Total, is screened as a factor.");
    assertShows(wizard.page(), "b has no high level.");
    assertFalse(Forms.words(wizard.page()).contains("names no response"));
    assertTrue(wizard.can("Next >"));

    Clipboards.write("a\t0\t1\nb\t2\t3\n");
    wizard.click("Paste from a Spreadsheet");
    assertTrue(Ui.text(wizard.page()).strip().endsWith("Factors: 2."), Ui.text(wizard.page()));
  }

  @Test
  void aWorkbookProposesItsFactorsAndTheStudyRuns() throws Exception {
    Path workbook =
        Path.of(System.getProperty("shortlist.root"), "examples/workbook/wind-farm.xlsx");
    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD);
    wizard.next();
    Forms.text(wizard.page(), "Model file")
        .setText(workbook.resolveSibling("README.md").toString());
    Forms.settle();
    assertFalse(wizard.can("Next >"));
    Forms.text(wizard.page(), "Model file").setText(workbook.toString());
    Forms.settle();
    Forms.choose(wizard.page(), "Output", "project_value");
    wizard.next();
    assertShows(wizard.page(), "0.95 and 1.05 times");
    assertFalse(wizard.can("Finish"), "The threshold has not been asked for");
    wizard.next();
    assertEquals("project_value", Forms.text(wizard.page(), "Name").getText());
    Forms.type(wizard.page(), "Ignore below", "2");
    Editor editor = wizard.finish();

    assertEquals("", editor.verdict());
    assertTrue(editor.table().getItemCount() >= 40);
    Forms.press(editor.root(), "Run");
    assertFalse(Ui.waitUntil(Progress.Status.FINISHED).runs().isEmpty());
  }

  @Test
  void startsInTheSelectedFolderAndOverwritesNothing() throws Exception {
    IProject project = Fixtures.project("p");
    Wizards wizard =
        Wizards.open(ShortlistUi.STUDY_WIZARD, Fixtures.write(project, "sub/model.study", ""));
    assertEquals("sub", Forms.text(wizard.page(), "Folder").getText());
    assertFalse(wizard.can("Next >"));
    assertShows(wizard.dialog().getShell(), "model.study exists already");
    Forms.type(wizard.page(), "Study name", "second");
    assertTrue(wizard.can("Next >"));
  }

  @Test
  void anExampleBecomesAProjectWhoseStudyIsReady() throws Exception {
    Fixtures.project("supply-chain");
    Editor editor = Wizards.open(ShortlistUi.EXAMPLE_WIZARD).finish();
    assertEquals("old.study", editor.part().getPartName());
    assertEquals("", editor.verdict());
    assertTrue(
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getProject("supply-chain-2")
            .getFile("next.study")
            .exists());
  }
}
