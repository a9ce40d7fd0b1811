// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.ui.tests.editor.Forms.assertShows;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.core.internal.StudyMarkers;
import org.shortlist.engine.Method;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.field.Field;
import org.shortlist.ui.editor.internal.page.StudyEditor;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;

@ExtendWith(CleanWorkbench.class)
class StudyFormTest {
  private static final String STUDY =
      """
      # Größe matters.
      format = 1
      factors = "s.csv"
      method = { name = "csb" }

      [[response]]
      name = "y"
      ignore_below = 2  # agreed with the plant

      [model]
      connector = "linear"
      """;

  private IProject project;
  private IFile file;

  @BeforeEach
  void writeStudy() throws Exception {
    project = Fixtures.project("p");
    Fixtures.study(project, "s", 8);
    file = Fixtures.write(project, "s.study", STUDY);
  }

  @Test
  void savingKeepsCommentsLineEndsAndTheByteOrderMark() throws Exception {
    Fixtures.write(project, "s.study", "\uFEFF" + STUDY.replace("\n", "\r\n"));
    Editor editor = Editor.open(file);
    for (String page : new String[] {"Model", "Factors", "Method", "Source", "Responses"}) {
      editor.page(page);
    }
    assertFalse(editor.part().isDirty());
    Forms.type(editor.root(), "Ignore below", "2.5");
    assertShows(editor.root(), "changes y by 5 or more");
    Forms.type(editor.page("Method"), "Power", "0.8");
    editor.save();

    String expected =
        STUDY.replace("= 2 ", "= 2.5 ").replace("\"csb\" }", "\"csb\", power = 0.8 }");
    assertEquals(
        "\uFEFF" + expected.replace("\n", "\r\n"), Files.readString(file.getLocation().toPath()));
    assertEquals(0, LinearConnector.runs());
  }

  @Test
  void offersEveryMethodOptionAndLimitAndUndoesThem() throws Exception {
    Editor editor = Editor.open(file);
    Control page = editor.page("Method");
    assertEquals(Method.values().length, Forms.combo(page, "Method").getItemCount());
    assertFalse(Forms.words(page).contains("Batch size"), "csb takes no batch_size");
    Forms.choose(page, "Method", "Automatic");
    for (Setting setting : Keys.METHOD) {
      String label = Field.label(KeyPath.of("method", setting.name()), setting);
      boolean isBox = setting.type() == Setting.Type.FLAG && setting.defaultValue().isPresent();
      assertTrue((isBox ? Ui.button(page, label) : Forms.cell(page, label)).getEnabled(), label);
    }
    assertTrue(editor.document().get().contains("{ name = \"auto\" }"));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Forms.settle();
    assertEquals("Controlled (csb)", Forms.combo(page, "Method").getText());

    Ui.click(Ui.button(page, "Add Constraint"));
    Forms.settle();
    Forms.type(page, "Constraint", "2*x1 + x99 <= 10");
    assertShows(Forms.cell(page, "Constraint"), "x99");
    Forms.type(page, "Constraint", "2*x1 + x2 <= 10");
    assertEquals("", editor.verdict());
    assertTrue(editor.document().get().endsWith("[[constraint]]\nlimit = \"2*x1 + x2 <= 10\"\n"));
    Forms.follow(page, "Remove this constraint");
    assertEquals(STUDY.strip(), editor.document().get().strip());
  }

  @Test
  void blankSignsInFormatOneHaveAQuickFix() throws Exception {
    Fixtures.write(project, "s.csv", "name,low,high\na,0,1\nb,0,1\n");
    Fixtures.write(project, "s.study", STUDY.replace("\"csb\"", "\"auto\""));
    Ui.waitFor("the warning", () -> markers().length == 1);
    IDE.getMarkerHelpRegistry().getResolutions(markers()[0])[0].run(markers()[0]);
    assertTrue(Files.readString(file.getLocation().toFile().toPath()).contains("\nformat = 2\n"));
    Ui.waitFor("no warning", () -> markers().length == 0);
  }

  @Test
  void formatTwoExplainsSharesAndLogarithms() throws Exception {
    Fixtures.write(project, "s.study", STUDY.replace("\"csb\"", "\"auto\""));
    Editor editor = Editor.open(file);
    Control method = editor.page("Method");
    Ui.screenshot(editor.root(), "method-format-1");
    Ui.click(Ui.button(method, "Use Format 2"));
    Forms.settle();
    assertFalse(Forms.words(method).contains("format 1"));
    Ui.button(method, "Settle borderline factors (settle)");

    Control page = editor.page("Responses");
    Forms.type(page, "Ignore below", "");
    assertShows(page, "changes y by 20% of the largest effect");
    Forms.type(page, "Ignore below", "2.5%");
    Forms.choose(page, "Transform", "log");
    assertShows(page, "changes the logarithm of y by 5% of the largest effect");
    assertTrue(editor.document().get().contains("ignore_below = \"2.5%\""));
    assertEquals("", editor.verdict());
    Ui.screenshot(editor.root(), "responses-shares");
  }

  @Test
  void aResponseKeepsItsReadingKeysWhenRenamedThroughAnothersName() throws Exception {
    String command =
        "connector = \"command\"\ncommand = [\"model\"]\nprotocol = \"files\"\nread.y.regex = 'y=(.*)'\n";
    Fixtures.write(project, "s.study", STUDY.replace("connector = \"linear\"\n", command));
    Editor editor = Editor.open(file);
    Control page = editor.page("Responses");
    Ui.click(Ui.button(page, "Add Response"));
    Forms.settle();
    Forms.type(page, "Regex", "other=(.*)");
    Forms.type(page, "Name", "yield");
    Forms.type(page, "From", "out.txt");
    String text = editor.document().get();
    assertTrue(
        text.endsWith(
            "read.y.regex = 'y=(.*)'\nread.yield.regex = \"other=(.*)\"\nread.yield.from = \"out.txt\"\n"),
        text);

    Forms.follow(page, "Remove this response");
    assertFalse(editor.document().get().contains("yield"));
    Forms.choose(editor.page("Model"), "Kind of model", "Linear test model");
    assertEquals(STUDY, editor.document().get());
  }

  @Test
  void anErrorShowsAtItsFieldAndItsMarkerLeadsThere() throws Exception {
    Editor editor = Editor.open(file);
    Control page = editor.page("Responses");
    Forms.type(page, "Must find", "1");
    assertEquals("1 error", editor.verdict());
    assertShows(Forms.cell(page, "Must find"), "smaller than");
    editor.save();
    Ui.page().closeAllEditors(false);

    IDE.openEditor(Ui.page(), onlyMarker());
    assertEquals("Responses", Editor.active().pageInFront());
  }

  @Test
  void aTitleIsTypedInTheFormAndHeadsTheEditor() throws Exception {
    Editor editor = Editor.open(file);
    Forms.type(editor.page("Model"), "Title", "Line 4");
    assertTrue(editor.document().get().contains("title = \"Line 4\""), editor.document().get());
    assertEquals("Line 4", editor.part().getHeaderForm().getForm().getText());
    assertEquals("", editor.verdict());
  }

  @Test
  void anErrorUsesTheFormsWordsAndOffersItsFix() throws Exception {
    Fixtures.write(
        project,
        "s.study",
        STUDY.replace("\"csb\"", "\"csv\", alpha = 2").replace("# agreed", "\nmust_find = 1 #")
            + "colour = 3\n");
    Editor editor = Editor.open(file);
    Control page = editor.page("Responses");
    assertShows(page, "“Must find” is smaller than “Ignore below”.");
    assertFalse(Forms.words(page).contains("_"), Forms.words(page));
    Ui.screenshot(ShortlistUi.shell(), "error-threshold");
    Forms.follow(page, "Use the default");
    page = editor.page("Method");
    Ui.screenshot(ShortlistUi.shell(), "error-method");
    Forms.follow(page, "Use csb");
    Forms.follow(page, "Use the default");
    page = editor.page("Model");
    Ui.screenshot(ShortlistUi.shell(), "error-unknown");
    Forms.follow(page, "Remove it");
    assertEquals("", editor.verdict(), editor.document().get());
  }

  @Test
  void oneCauseGivesOneErrorAndOpensItsSection() throws Exception {
    Fixtures.write(
        project,
        "s.study",
        STUDY.replace(
            "connector = \"linear\"",
            "connector = \"command\"\ncommand = [\"model\"]\nread.y.regex = 'y=(.*)'"));
    Editor editor = Editor.open(file);
    Control page = editor.page("Responses");
    Ui.screenshot(ShortlistUi.shell(), "error-protocol");
    Forms.follow(page, "Set “Protocol” to files");
    assertEquals("1 error", editor.verdict());
    page = editor.page("Model");
    assertShows(Forms.cell(page, "Templates"), "any of the 8 factors");
    Ui.screenshot(ShortlistUi.shell(), "error-templates");

    editor.document().set(STUDY);
    editor.save();
    Fixtures.write(
        project,
        "s.csv",
        IntStream.range(0, 68)
            .mapToObj(i -> "x" + i + ",0,,+\n")
            .collect(Collectors.joining("", "name,low,high,sign\n", "")));
    Ui.waitFor("one error", () -> markers().length == 1 && editor.verdict().equals("1 error"));
    assertTrue(markers()[0].getAttribute(IMarker.MESSAGE, "").contains("and 63 more"));
  }

  @Test
  void aMarkerOfTheTableLeadsToItsRow() throws Exception {
    Fixtures.write(
        project, "s.csv", "Title\n\nname,low,high,sign\na,0,1,+\n\nb,0,1,+\na,2,3,+\nc,0,1,+\n");
    IDE.openEditor(Ui.page(), onlyMarker());
    Editor editor = Editor.active();
    assertEquals("Factors", editor.pageInFront());
    assertEquals(2, editor.table().getSelectionIndex());
    assertShows(editor.root(), "already used");
    editor.enter(2, "name", "d");
    editor.save();
    Ui.settle();
    Ui.waitFor("the marker to go", () -> markers().length == 0);
  }

  @Test
  void aBrokenTextLeadsToItsLineAndTheFormReturnsOnceItIsMended() throws Exception {
    Fixtures.write(project, "s.study", STUDY.replace("name = \"y\"", "name = \"y"));
    Editor editor = Editor.open(file);
    assertShows(editor.root(), "cannot show this study");
    Forms.follow(editor.root(), "Show in the source");
    assertEquals("Source", editor.pageInFront());
    assertEquals(
        6, ((ITextSelection) editor.source().getSelectionProvider().getSelection()).getStartLine());
    editor.document().set(STUDY);
    assertEquals("y", Forms.text(editor.page("Responses"), "Name").getText());
    assertEquals("", editor.verdict());
  }

  @Test
  void noFileHoweverOddBreaksAPage() throws Exception {
    Editor editor = Editor.open(file);
    for (String text :
        List.of(
            "",
            "\0\1PK",
            "model = 1\nmethod = []\nconstraint = [2]\nfactors = \"\\u0000\"\n[response]\nname = 3\n")) {
      editor.document().set(text);
      List.of("Model", "Factors", "Method", "Responses").forEach(editor::page);
      assertTrue(editor.verdict().contains("error"), text);
    }
    Ui.click(Ui.button(editor.root(), "Add Response"));
    Forms.settle();
    assertEquals(2, Forms.cells(editor.root(), "Name").size());
    IDE.openEditor(Ui.page(), project.getFile("gone.study"), StudyEditor.ID);
    assertTrue(Editor.active().verdict().contains("error"));
  }

  @Test
  void followsItsFileWhenItIsChangedMovedAndDeleted() throws Exception {
    Editor editor = Editor.open(file);
    Control page = editor.page("Responses");
    Fixtures.write(project, "s.study", STUDY.replace("= 2 ", "= 3 "));
    Ui.waitFor("the new value", () -> "3".equals(Forms.text(page, "Ignore below").getText()));

    file.move(project.getFullPath().append("t.study"), true, null);
    Ui.waitFor("the new name", () -> "t.study".equals(editor.part().getPartName()));
    Forms.type(page, "Ignore below", "4");
    editor.save();
    assertTrue(project.getFile("t.study").readString().contains("= 4 "));

    project.getFile("t.study").delete(true, null);
    Ui.waitFor("the editor to close", () -> Ui.page().getEditorReferences().length == 0);
  }

  @Test
  void editsAStudyOutsideTheWorkspaceAndInAWindowsCodePage(@TempDir Path folder) throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("s.study"), STUDY.replace("\n", "\r"), Charset.forName("windows-1252"));
    Files.writeString(folder.resolve("s.csv"), "name,low,high\na,0,1\n");
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(study.toUri()));
    Editor editor = Editor.active();
    Forms.type(editor.page("Responses"), "Ignore below", "7");
    editor.page("Factors");
    editor.enter(0, "high", "9");
    editor.save();
    assertEquals(STUDY.replace("= 2 ", "= 7 "), Files.readString(study));
    assertEquals("name,low,high\na,0,9\n", Files.readString(folder.resolve("s.csv")));
  }

  private IMarker[] markers() {
    return assertDoesNotThrow(() -> file.findMarkers(StudyMarkers.TYPE, false, 0));
  }

  private IMarker onlyMarker() {
    Ui.settle();
    IMarker[] markers = markers();
    assertEquals(1, markers.length);
    return markers[0];
  }
}
