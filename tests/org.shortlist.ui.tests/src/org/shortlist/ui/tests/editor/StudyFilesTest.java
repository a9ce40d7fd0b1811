// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.ui.tests.editor.Forms.assertShows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** Unsaved edits are neither lost nor overlooked, wherever the study's files are or go. */
@ExtendWith(CleanWorkbench.class)
class StudyFilesTest {
  private IProject project;
  private IFile study;

  @BeforeEach
  void writeStudy() throws Exception {
    project = Fixtures.project("p");
    study = Fixtures.study(project, "s", 8);
  }

  @Test
  void unsavedCellsFollowTheirProjectToANewName() throws Exception {
    Editor editor = withUnsavedCell(Editor.open(study));
    project.move(IPath.fromPortableString("/q"), true, null);
    Ui.settle();
    Ui.waitFor("the table to follow", () -> !Forms.words(editor.root()).contains("another table"));
    editor.save();
    assertTrue(
        project
            .getWorkspace()
            .getRoot()
            .getFile(IPath.fromPortableString("/q/s.csv"))
            .readString()
            .contains("x1,0,9"));
  }

  @Test
  void deletingTheStudyOffersToSaveItsTable() throws Exception {
    withUnsavedCell(Editor.open(study));
    study.delete(true, null);
    Ui.inDialog("Save Resource", () -> {}, dialog -> Ui.click(Ui.button(dialog, "Save")));
    Ui.waitFor("the editor to close", () -> Ui.page().getEditorReferences().length == 0);
    assertTrue(Files.readString(WorkspaceFiles.path(project.getFile("s.csv"))).contains("x1,0,9"));
  }

  @Test
  void testingAStudyOutsideTheWorkspaceOffersToSaveIt(@TempDir Path folder) throws Exception {
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(copyTo(folder).toUri()));
    withUnsavedCell(Editor.active());
    Ui.inDialog(
        "Save Resource",
        () -> Ui.command("org.shortlist.ui.check"),
        dialog -> Ui.click(Ui.button(dialog, "Save")));
    Views.page(PageView.Kind.TEST);
    assertTrue(Files.readString(folder.resolve("s.csv")).contains("x1,0,9"));
  }

  @Test
  void runningAsksOnceWhetherToSave() throws Exception {
    withUnsavedCell(Editor.open(study));
    Ui.inDialog(
        "Save Resource",
        () -> Ui.command("org.shortlist.ui.run"),
        dialog -> Ui.click(Ui.button(dialog, "Don't Save")));
    Session session = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals("1", session.study().problem().factors().get(0).high().text());
  }

  @Test
  void aResultLeadsToItsRowInAStudyOutsideTheWorkspace(@TempDir Path folder) throws Exception {
    StudyActions.run(copyTo(folder));
    Ui.waitUntil(Progress.Status.FINISHED);
    Table results = Ui.all(Views.activate(ShortlistUi.SHORTLIST_VIEW), Table.class).get(0);
    Views.select(results, 1);
    results.notifyListeners(SWT.DefaultSelection, new Event());
    Editor editor = Editor.active();
    assertEquals("Factors", editor.pageInFront());
    assertEquals(List.of("x7"), editor.selectedNames());
  }

  @Test
  void saveAsMakesAStudyWithItsOwnTableAndLeavesTheOriginalAlone() throws Exception {
    String cells = "Plant 2\r\nname;low;high;sign\r\nx1;0;1,5;+\r\nx2;0;1;+\r\n";
    IFile table = Fixtures.write(project, "data/s.csv", cells);
    String text = study.readString().replace("\"s.csv\"", "\"data/s.csv\" # agreed");
    Fixtures.write(project, "s.study", text);
    Editor editor = withUnsavedCell(Editor.open(study));
    Forms.type(editor.page("Responses"), "Ignore below", "3");

    saveAs("wide.study");
    assertEquals("wide.study", editor.part().getPartName());
    assertFalse(editor.part().isDirty());
    assertEquals("", editor.verdict());
    assertEquals(
        text.replace("data/s.csv", "wide-factors.csv").replace("below = 2", "below = 3"),
        project.getFile("wide.study").readString());

    editor.page("Factors");
    editor.enter(1, "high", "4");
    editor.save();
    assertEquals(
        "Plant 2\r\nname;low;high;sign\r\nx1;0;9;+\r\nx2;0;4;+\r\n",
        Files.readString(WorkspaceFiles.path(project.getFile("wide-factors.csv"))));
    assertEquals(List.of(text, cells), List.of(study.readString(), table.readString()));
    assertFalse(Editor.open(study).part().isDirty());
  }

  @Test
  void saveAsWorksOutsideTheWorkspace(@TempDir Path folder) throws Exception {
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(copyTo(folder).toUri()));
    Editor editor = Editor.active();
    saveAs("t");
    assertEquals("t.study", editor.part().getPartName());
    assertEquals("", editor.verdict());
    assertEquals(-1, Files.mismatch(folder.resolve("s.csv"), folder.resolve("t-factors.csv")));
  }

  @Test
  void saveAsOverwritesNothingAndNeedsASoundText() throws Exception {
    Fixtures.write(project, "t-factors.csv", "");
    Editor editor = Editor.open(study);
    Ui.inDialog(
        "Save Study As",
        () -> Ui.command(IWorkbenchCommandConstants.FILE_SAVE_AS),
        dialog -> {
          for (String name : List.of("s", "t", "../u", " ")) {
            Ui.all(dialog, Text.class).get(0).setText(name);
            assertFalse(Ui.button(dialog, "OK").isEnabled(), name);
          }
          dialog.close();
        });
    editor.document().set("factors = ");
    editor.page("Source");
    Ui.inDialog(
        "Save Study As",
        () -> Ui.command(IWorkbenchCommandConstants.FILE_SAVE_AS),
        dialog -> {
          assertShows(dialog, "mended");
          dialog.close();
        });
    assertTrue(editor.part().isDirty());
  }

  private static void saveAs(String name) {
    Ui.inDialog(
        "Save Study As",
        () -> Ui.command(IWorkbenchCommandConstants.FILE_SAVE_AS),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText(name);
          Ui.click(Ui.button(dialog, "OK"));
        });
    Forms.settle();
  }

  private static Editor withUnsavedCell(Editor editor) {
    editor.page("Factors");
    editor.enter(0, "high", "9");
    Forms.settle();
    return editor;
  }

  private Path copyTo(Path folder) throws IOException {
    Files.copy(WorkspaceFiles.path(project.getFile("s.csv")), folder.resolve("s.csv"));
    return Files.copy(WorkspaceFiles.path(study), folder.resolve("s.study"));
  }
}
