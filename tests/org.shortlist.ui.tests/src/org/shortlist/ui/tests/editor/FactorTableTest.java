// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.ui.tests.editor.Forms.assertShows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.study.Progress;
import org.shortlist.table.Tables;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

@ExtendWith(CleanWorkbench.class)
class FactorTableTest {
  private static final String TABLE =
      "Plant 2\r\nname;low;high;owner\r\nspeed;0,5;1,5;Ann\r\ncrew;2;4;Bo\r\nbuffer;10;30;Ann\r\n";

  private IProject project;
  private IFile study;
  private Path table;

  @BeforeEach
  void writeStudy() throws Exception {
    project = Fixtures.project("p");
    study = Fixtures.study(project, "s", 8);
    table = project.getFile("s.csv").getLocation().toPath();
  }

  @Test
  void editsAreUndoneAndRedoneAndSavedInTheFilesOwnDialect() throws Exception {
    Editor editor = open(TABLE);
    editor.enter(1, "high", "6");
    assertEquals(List.of("buffer"), editor.selectedNames());
    Editor.leave(editor.typeInto(0, "low", "a slip"), SWT.TRAVERSE_ESCAPE);
    Forms.settle();
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Forms.settle();
    assertFalse(editor.part().isDirty());
    Ui.command(IWorkbenchCommandConstants.EDIT_REDO);
    Forms.settle();
    editor.typeInto(2, "owner", "Cy");
    editor.save();
    assertEquals(TABLE.replace("2;4", "2;6").replace("30;Ann", "30;Cy"), Files.readString(table));
  }

  @Test
  void followsTheStudyToAWorkbookAndSavesIt() throws Exception {
    Path workbook = table.resolveSibling("s.xlsx");
    Tables.write(
        workbook, List.of("name", "low", "high", "owner"), List.of(List.of("a", "1", "2", "Ann")));
    Editor editor = open(TABLE);
    editor.document().set(editor.document().get().replace("s.csv", "s.xlsx"));
    Forms.settle();
    editor.enter(0, "high", "2.5");
    editor.save();
    assertEquals(
        List.of("a", "1", "2.5", "Ann"), Tables.read(workbook, "name").rows().get(0).cells());
    assertEquals(TABLE, Files.readString(table));
  }

  @Test
  void setsSignGroupAndPercentForTheSelectedRowsInView() throws Exception {
    Editor editor = open(TABLE);
    editor.filter("ann");
    editor.select(0, 1);
    Forms.press(editor.root(), "Sign -");
    answer(editor, "Set Group", "line/1");
    answer(editor, "Set Levels by Percent", "2.5");
    editor.filter("");
    assertEquals(List.of("-", "", "-"), editor.column("sign"));
    assertEquals(List.of("line/1", "", "line/1"), editor.column("group"));
    assertEquals(List.of("-2,5%", "2", "-2,5%"), editor.column("low"));
    assertEquals(List.of("1,0", "", "20"), editor.column("base"));
    assertEquals("1 warning", editor.verdict(), "crew has no sign in format 1");
  }

  @Test
  void theMenuOffersTheColumnsThatTheTableLacksAndItsConnectorReads() throws Exception {
    Editor editor = open(TABLE);
    Menu menu = editor.table().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    Menu columns =
        Stream.of(menu.getItems())
            .map(MenuItem::getMenu)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    columns.notifyListeners(SWT.Show, new Event());
    List<String> offered = Stream.of(columns.getItems()).map(MenuItem::getText).toList();
    assertTrue(offered.contains("cost") && !offered.contains("low"), offered::toString);
    columns.getItem(offered.indexOf("station")).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("", "", ""), editor.column("station"));
  }

  @Test
  void sortingChangesTheTableOnlyWhenItsOrderIsKept() throws Exception {
    Editor editor = open(TABLE);
    editor.sortBy("name");
    assertEquals(List.of("buffer", "crew", "speed"), editor.column("name"));
    assertFalse(editor.part().isDirty());
    Forms.chooseFromMenu(editor.table(), "Keep This Order");
    editor.select(0);
    Forms.press(editor.root(), "Move Down");
    editor.select(2);
    Forms.press(editor.root(), "Delete");
    editor.filter("buf");
    Forms.press(editor.root(), "Add Factor");
    assertFalse(Ui.text(editor.root()).contains("buf"), "The filter is lifted");
    editor.box().setText("shifts");
    editor.save();
    assertEquals(
        List.of("crew", "buffer", "shifts"),
        Tables.read(table, "name").rows().stream().map(row -> row.cell(0)).toList());
    assertEquals("1 error", editor.verdict());
  }

  @Test
  void exchangesCellsWithASpreadsheet() throws Exception {
    Editor editor = open(TABLE);
    editor.select(1);
    Forms.chooseFromMenu(editor.table(), "Copy");
    assertEquals(
        List.of("name\tlow\thigh\towner", "crew\t2\t4\tBo"), Clipboards.read().lines().toList());
    Clipboards.write("3\t5\n11\t31\n");
    editor.moveTo(1, "low");
    Forms.press(editor.root(), "Paste");
    assertEquals(List.of("1,5", "5", "31"), editor.column("high"));
  }

  @Test
  void takesOutsideChangesButNeverOverwritesThemUnasked() throws Exception {
    Editor editor = open(TABLE);
    Fixtures.write(project, "s.csv", "name,low,high\na,0,1\n");
    Ui.waitFor("the new table", () -> editor.table().getItemCount() == 1);
    editor.enter(0, "high", "2");
    Files.writeString(table, "name,low,high\ntheirs,0,1\n");
    Ui.inDialog(
        "Save the Factor Table",
        () -> Ui.page().saveEditor(editor.part(), false),
        dialog -> Ui.click(Ui.button(dialog, "No")));
    Forms.settle();
    assertEquals(List.of("2"), editor.column("high"));
    assertTrue(Files.readString(table).contains("theirs"));
    IActionBars bars = editor.part().getEditorSite().getActionBars();
    assertEquals("Rever&t", bars.getGlobalActionHandler(ActionFactory.REVERT.getId()).getText());
    Ui.command(IWorkbenchCommandConstants.FILE_REVERT);
    Forms.settle();
    assertEquals(List.of("theirs"), editor.column("name"));
  }

  @Test
  void anUnreadableTableIsExplainedAndAMissingOneIsMade() throws Exception {
    Editor editor = open("name,from,to\na,0,1\n");
    assertShows(editor.root(), "low");
    assertFalse(editor.table().isEnabled());
    project.getFile("s.csv").delete(true, null);
    Ui.waitFor("an empty table", () -> editor.table().isEnabled());
    Clipboards.write("a\t0\t1\t+\n");
    Ui.click(Ui.button(editor.root(), "Paste from a Spreadsheet"));
    editor.save();
    assertEquals("", editor.verdict());
    assertEquals("a", Tables.read(table, "name").rows().get(0).cell(0));
  }

  @Test
  void theSelectionIsSharedWithTheViewsAmongThousands() throws Exception {
    Editor editor = Editor.open(Fixtures.study(project, "big", 10_000));
    editor.page("Factors");
    Forms.press(editor.root(), "Run");
    Ui.waitUntil(Progress.Status.FINISHED);
    Table results = Ui.all(Views.activate(ShortlistUi.SHORTLIST_VIEW), Table.class).get(0);
    Views.select(results, 1);
    assertEquals(List.of("x7"), editor.selectedNames());

    editor.page("Factors");
    editor.select(2);
    Ui.settle();
    assertEquals(0, results.getSelectionIndex());
    editor.filter("no such factor");
    Ui.waitFor("an empty table", () -> editor.table().getItemCount() == 0);
    editor.filter("");
    editor.filter("x9999");
    editor.select(0, 1, 2);
    Forms.press(editor.root(), "Sign -");
    Ui.waitFor("the blank rows to go", () -> editor.table().getItemCount() == 1);
    assertEquals(List.of("-"), editor.column("sign"));
    assertEquals(List.of("x9999"), editor.column("name"));
  }

  private Editor open(String cells) throws Exception {
    Fixtures.write(project, "s.csv", cells);
    Editor editor = Editor.open(study);
    editor.page("Factors");
    return editor;
  }

  private static void answer(Editor editor, String action, String value) {
    Ui.inDialog(
        action,
        () -> Forms.press(editor.root(), action),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText(value);
          Ui.click(Ui.button(dialog, "OK"));
        });
  }
}
