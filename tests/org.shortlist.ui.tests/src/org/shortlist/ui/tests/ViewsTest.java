// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Leaks;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** The three views, worked through their buttons, tables and keys. */
@ExtendWith(CleanWorkbench.class)
class ViewsTest {
  private static final String SHORTLIST = ShortlistUi.SHORTLIST_VIEW;
  private static final String TREE = ShortlistUi.BIFURCATION_VIEW;
  private static final String RUNS = ShortlistUi.RUNS_VIEW;

  private IFile file;

  @BeforeEach
  void createStudy() throws CoreException {
    file = Fixtures.study(Fixtures.project("p"), "line", 32);
  }

  @Test
  void theButtonsRunPauseAndResume() {
    Control view = Views.activate(SHORTLIST);
    assertTrue(Ui.text(view).contains("Run a study"));
    assertFalse(Views.action(SHORTLIST, "Pause").isEnabled());
    StudyActions.showResults(WorkspaceFiles.path(file));
    Ui.waitFor("the study", () -> Ui.text(view).contains("line: Not started"));

    LinearConnector.allow(3);
    Views.press(SHORTLIST, "Run Screening");
    Ui.waitFor("the fourth run", () -> LinearConnector.waiting() == 1);
    Views.press(SHORTLIST, "Pause");
    assertTrue(Ui.text(view).contains("Pausing"));
    LinearConnector.allowAll();
    Ui.waitFor("the pause", () -> Ui.text(view).contains("Paused after 4 runs"));

    Ui.all(view, Spinner.class).get(0).setSelection(2);
    Views.press(SHORTLIST, "Resume");
    assertEquals(2, Ui.waitUntil(Progress.Status.FINISHED).options().jobs());
    Table table = table(SHORTLIST, 0);
    assertEquals(Fixtures.IMPORTANT, Views.column(table, "Factor").subList(0, 2));
    assertEquals(List.of("+10", "+6"), Views.column(table, "Effect").subList(0, 2));
    assertEquals(30, Collections.frequency(Views.column(table, "Verdict"), "unimportant"));
  }

  @Test
  void theTableFiltersSortsAndCopies() {
    finish();
    Control view = Views.activate(SHORTLIST);
    Table table = table(SHORTLIST, 0);
    Ui.all(view, Text.class).get(0).setText("X3");
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    Ui.settle();
    assertEquals(List.of("x32", "x31", "x30", "x3"), Views.column(table, "Factor"));

    Views.select(table, 3);
    key(table, 'c', SWT.MOD1);
    assertEquals(
        List.of("Factor\tEffect\tfrom\tto\tVerdict\tLow\tHigh", "x3\t+10\t\t\timportant\t0\t1"),
        Clipboards.read().lines().toList());
  }

  @Test
  void eachBarStandsInItsRowAlsoAfterScrolling() throws CoreException {
    file = Fixtures.study(file.getProject(), "long", 200);
    finish();
    Table table = table(SHORTLIST, 0);
    Ui.waitFor(
        "the bars of 10, 6 and 0",
        () -> bar(table, 2) == 0 && Math.abs(bar(table, 1) / (double) bar(table, 0) - 0.6) < 0.05);
    int second = bar(table, 1);
    table.setTopIndex(1);
    Ui.waitFor("the bars to follow", () -> bar(table, 0) == second && bar(table, 1) == 0);
  }

  @Test
  void theTableSurvivesBeingEmptiedUnderItsCursor() throws CoreException {
    finish();
    Table table = table(SHORTLIST, 0);
    Views.select(table, 0);
    Text filter = Ui.all(Views.activate(SHORTLIST), Text.class).get(0);
    filter.setText("no such factor");
    Ui.waitFor("an empty table", () -> table.getItemCount() == 0);
    filter.setText("");
    Ui.waitFor("a full table", () -> table.getItemCount() == 32);
    Views.select(table, 5);

    StudyActions.showResults(WorkspaceFiles.path(Fixtures.study(file.getProject(), "wide", 1200)));
    Ui.waitFor("another study", () -> table.getItemCount() == 1200);
    assertEquals("x1200", table.getItem(1199).getText());
  }

  @Test
  void eachResponseHasItsColumnsAndTheCountsAgree() throws CoreException {
    String second = "[[response]]\nname = \"z\"\nignore_below = 2\n\n[model]";
    Fixtures.write(file.getProject(), "line.study", file.readString().replace("[model]", second));
    finish();
    Combo responses = Ui.all(Views.activate(SHORTLIST), Combo.class).get(0);
    responses.select(1);
    responses.notifyListeners(SWT.Selection, new Event());
    Table table = table(SHORTLIST, 0);
    assertTrue(Ui.text(Views.activate(SHORTLIST)).contains("3 important, 29 unimportant."));
    assertEquals(List.of("x5", "x3", "x7"), Views.column(table, "Factor").subList(0, 3));
    assertEquals(
        List.of("important for z", "important for y", "important for y", "unimportant"),
        Views.column(table, "Verdict").subList(0, 4));
    assertEquals("+10", Views.column(table, "y").get(1));
    assertEquals("+8", Views.column(table, "z").get(0));
    assertEquals("z", Ui.all(Views.activate(TREE), Combo.class).get(0).getText());
  }

  @Test
  void theTreeAndTheTableShareTheirSelection() {
    finish();
    Table table = table(SHORTLIST, 0);
    Control tree = Views.activate(TREE);
    Canvas canvas = canvas(tree);
    key(canvas, SWT.HOME, 0);
    assertTrue(
        statusLine().contains("32 factors, x1 to x32. Summed effect on y: +16."), statusLine());
    key(canvas, SWT.ARROW_RIGHT, 0);
    key(canvas, SWT.ARROW_DOWN, 0);
    Ui.settle();
    assertTrue(statusLine().contains("16 factors, x17 to x32."), statusLine());
    assertEquals(16, table.getItemCount());
    assertEquals("x17", table.getItem(0).getText());

    key(canvas, SWT.ESC, 0);
    Views.select(table(SHORTLIST, 0), 1);
    Views.activate(TREE);
    assertTrue(statusLine().contains("x7: important. Effect on y: +6."), statusLine());
  }

  @Test
  void theTreeZoomsAndTakesClicks() {
    finish();
    Control tree = Views.activate(TREE);
    Canvas canvas = canvas(tree);
    Event mouse = new Event();
    mouse.y = canvas.getSize().y / 2;
    while (Objects.toString(canvas.getToolTipText(), "").isEmpty()
        && mouse.x < canvas.getSize().x) {
      mouse.x++;
      canvas.notifyListeners(SWT.MouseMove, mouse);
    }
    assertTrue(canvas.getToolTipText().startsWith("32 factors"));
    canvas.notifyListeners(SWT.MouseDown, mouse);
    assertTrue(statusLine().contains("32 factors"));

    ScrollBar bar = canvas.getVerticalBar();
    Views.press(TREE, "Zoom In");
    assertEquals(bar.getMaximum() / 2, bar.getThumb());
    key(canvas, '0', 0);
    assertEquals(bar.getMaximum(), bar.getThumb());
  }

  @Test
  void theRunsViewShowsEachRunWithItsInputs() {
    Session session = finish();
    Table runs = table(RUNS, 0);
    assertEquals(session.runs().size(), runs.getItemCount());
    Views.select(runs, Views.column(runs, "Factors high").indexOf("32"));
    assertEquals(16, Double.parseDouble(Views.column(runs, "y").get(runs.getSelectionIndex())));
    assertEquals(Collections.nCopies(32, "high"), Views.column(table(RUNS, 1), "Level"));
  }

  @Test
  void aFailedRunShowsItsCauseAndOpensItsLog() {
    LinearConnector.setFailing(true);
    StudyActions.run(WorkspaceFiles.path(file));
    Ui.waitUntil(Progress.Status.FAILED);
    assertTrue(Ui.text(Views.activate(SHORTLIST)).contains("The licence server is down."));
    assertTrue(Ui.text(Views.activate(RUNS)).contains("Shortlist: run 1 failed."));
    table(RUNS, 0).notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals("model.log", Ui.page().getActiveEditor().getEditorInput().getName());

    LinearConnector.setFailing(false);
    Views.press(RUNS, "Run Screening");
    assertEquals(
        Fixtures.IMPORTANT, Fixtures.important(Ui.waitUntil(Progress.Status.FINISHED).progress()));
  }

  @Test
  void theLeakCheckSeesAnImageThatIsNotDisposedOf() {
    Image image = Icons.RUN.descriptor().createImage();
    assertEquals(1, Leaks.found().size());
    image.dispose();
  }

  @Test
  void theScreeningOnShowComesBackAfterARestart() throws CoreException {
    SessionOptions options = SessionOptions.DEFAULT.withJobs(3).withSeed(9);
    Screenings.run(new StudyLaunch(WorkspaceFiles.path(file), options));
    Ui.waitUntil(Progress.Status.FINISHED);
    int made = LinearConnector.runs();
    // Not the Shortlist view, which may be hidden behind this one.
    IViewPart view = Ui.page().findView(RUNS);
    IMemento memento = XMLMemento.createWriteRoot("view");
    view.saveState(memento);
    CurrentScreening.get().clear();

    view.init(view.getViewSite(), memento);
    Session restored = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(3, restored.options().jobs());
    assertEquals(9, restored.study().problem().seed());
    assertEquals(made, LinearConnector.runs());
  }

  @Test
  void everyIconExistsForDenseScreens() {
    Arrays.stream(Icons.values())
        .forEach(icon -> assertNotNull(icon.descriptor().getImageData(200)));
  }

  private Session finish() {
    StudyActions.run(WorkspaceFiles.path(file));
    return Ui.waitUntil(Progress.Status.FINISHED);
  }

  private static Table table(String view, int index) {
    return Ui.all(Views.activate(view), Table.class).get(index);
  }

  /** How many points of orange the screen shows in a row in sight, beyond its name and icon. */
  private static int bar(Table table, int row) {
    int from = table.getColumn(0).getWidth();
    Point start = table.getParent().toDisplay(table.getLocation());
    Image line = new Image(table.getDisplay(), table.getSize().x - from, 1);
    GC screen = new GC(table.getDisplay());
    screen.copyArea(
        line,
        start.x + from,
        start.y
            + table.getHeaderHeight()
            + row * table.getItemHeight()
            + table.getItemHeight() / 2);
    screen.dispose();
    ImageData pixels = line.getImageData();
    line.dispose();
    return (int)
        IntStream.range(0, pixels.width)
            .filter(
                x -> pixels.palette.getRGB(pixels.getPixel(x, 0)).equals(new RGB(0xD9, 0x60, 0x0B)))
            .count();
  }

  private static String statusLine() {
    return String.join(
        "\n", Ui.all(ShortlistUi.shell(), CLabel.class).stream().map(CLabel::getText).toList());
  }

  private static Canvas canvas(Control view) {
    return Ui.all(view, Canvas.class).stream()
        .filter(canvas -> canvas.getVerticalBar() != null)
        .findFirst()
        .orElseThrow();
  }

  private static void key(Control control, int code, int modifiers) {
    Event event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    event.stateMask = modifiers;
    control.notifyListeners(SWT.KeyDown, event);
  }
}
