// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** What the views say of a result that is out of date, validated, doubtful, running or failed. */
@ExtendWith(CleanWorkbench.class)
class ResultStatesTest {
  private static final String SHORTLIST = ShortlistUi.SHORTLIST_VIEW;

  private IFile file;
  private IFile factors;
  private Control view;

  @BeforeEach
  void createStudy() throws CoreException {
    file = Fixtures.study(Fixtures.project("p"), "line", 16);
    factors = file.getProject().getFile("line.csv");
    view = Views.activate(SHORTLIST);
  }

  @Test
  void aChangedLevelOutdatesTheResultWhichStaysReadable() throws CoreException {
    int runs = finish().runs().size();
    Fixtures.edit(factors, "x3,0,1", "x3,0,2");
    String notice =
        "Out of date after a change to the levels of x3. None of the journal's " + runs + " runs";
    waitForText(notice);
    assertFalse(Ui.text(view).contains("Finished"));
    assertTrue(Ui.text(Views.activate(ShortlistUi.BIFURCATION_VIEW)).contains("Out of date"));

    StudyActions.report(WorkspaceFiles.path(file));
    Views.page(PageView.Kind.REPORT);
    IFile report = file.getProject().getFile("line.out/report/line-report.html");
    Ui.waitFor("the report", report::exists);
    assertTrue(report.readString().contains(notice));
    StudyActions.check(WorkspaceFiles.path(file));
    Views.page(PageView.Kind.TEST);
    Views.activate(SHORTLIST);
    assertEquals("+10", column("Effect").get(0));

    restart();
    waitForText(notice);
    assertEquals(List.of("+10", "1"), List.of(column("Effect").get(0), column("High").get(0)));

    Views.follow(view, "Run again");
    waitForText("Finished");
    assertEquals("2", column("High").get(0));
    assertFalse(Ui.text(view).contains("Out of date"));
  }

  @Test
  void thresholdsModelFilesAndErrorsOutdateItUntilUndone() throws CoreException {
    Fixtures.edit(file, "[model]", "[model]\nfiles = [\"data.txt\"]");
    IFile data = Fixtures.write(file.getProject(), "data.txt", "one");
    int runs = finish().runs().size();

    Fixtures.edit(file, "ignore_below = 2", "ignore_below = 0.5");
    waitForText("the thresholds of y. All of the journal's " + runs + " runs still count.");
    Fixtures.edit(file, "0.5", "none");
    waitForText("Out of date: the study now has an error.");
    Fixtures.edit(file, "none", "2");
    waitForText("Finished");

    Fixtures.edit(data, "one", "three");
    waitForText("a change to the file data.txt. None of the journal's");
    assertEquals(runs, LinearConnector.runs());
  }

  @Test
  void keepingEarlierRunsDoesNotHideALaterChange() throws CoreException {
    Fixtures.edit(file, "[model]", "[model]\nfiles = [\"data.txt\"]");
    IFile data = Fixtures.write(file.getProject(), "data.txt", "one");
    finish();
    Fixtures.edit(data, "one", "three");
    waitForText("Out of date");
    Ui.inDialog(
        "Keep Earlier Runs",
        () -> Views.press(SHORTLIST, "Run, Keeping"),
        dialog -> Ui.click(Ui.button(dialog, "OK")));
    waitForText("Finished");
    Fixtures.edit(data, "three", "eleven");
    waitForText("Out of date after a change to the file data.txt.");
  }

  @Test
  void aNewTitleShowsAndOutdatesNothing() throws CoreException {
    Session before = finish();
    Fixtures.edit(file, "seed = 1", "seed = 1\ntitle = \"Line 4\"");
    Ui.waitFor("the study to be read again", () -> Ui.session() != before);
    Ui.settle();
    assertTrue(Ui.text(view).contains("Line 4: Finished"), Ui.text(view));
  }

  @Test
  void aValidationThatHoldsLooksUnlikeOneThatFailsAndBothSurviveARestart() throws CoreException {
    finish();
    validate();
    restart();
    waitForText("Validation passed");
    assertTrue(shows(Icons.HOLDS) && !shows(Icons.FAILED));

    Fixtures.edit(factors, "x9,0,1,+,", "x9,0.0,1.0,+,y~30");

    waitForText("Out of date");
    finish();
    assertFalse(Ui.text(view).contains("Validation"), "That was of another result");
    assertEquals(Icons.FAILED.image(), validate(), "The tab has no green tick");
    restart();
    waitForText("Validation failed");
    assertTrue(shows(Icons.FAILED) && !shows(Icons.HOLDS));
    assertTrue(Ui.text(view).contains("2 important, 1 found by validation, 13 unimportant."));
    assertEquals(
        List.of("x9", "found by validation"),
        List.of(column("Factor").get(2), column("Verdict").get(2)));
    assertTrue(
        Ui.text(Views.activate(ShortlistUi.BIFURCATION_VIEW)).contains("Validation failed."));
  }

  @Test
  void everyWarningShowsInTheFormsWordsAndSurvivesARestart() throws CoreException {
    Fixtures.write(
        file.getProject(),
        "line.csv",
        IntStream.range(0, 20)
            .mapToObj(i -> "x" + i + ",0,1,,y=9\n")
            .collect(Collectors.joining("", "name,low,high,sign,cell\n", "")));
    List<String> warnings = finish().progress().warnings();
    assertTrue(
        warnings.size() > 1 && warnings.toString().contains("ignore_below"), warnings.toString());
    restart();
    waitForText("Finished");
    assertEquals(warnings.size() + 1, icons(Icons.DOUBT), "one each, and the status");
    assertFalse(Ui.text(view).contains("ignore_below"), Ui.text(view));
  }

  @Test
  void aRunningStudyTellsItsTimeLeftAndClosingAsksFirst() {
    LinearConnector.allow(4);
    StudyActions.run(WorkspaceFiles.path(file));
    Ui.waitFor(
        "the time left",
        () -> Ui.text(view).matches("(?s).*Running, 4 runs, roughly \\d+ s left.*"));

    Ui.inDialog(
        "A Model Is Running",
        () -> assertFalse(PlatformUI.getWorkbench().close()),
        dialog -> Ui.click(Ui.button(dialog, "Keep Running")));

    LinearConnector.allowAll();
    Ui.waitUntil(Progress.Status.FINISHED);
    assertFalse(Ui.text(view).contains("left"));
  }

  @Test
  void aFailureNamesItsCulprit() throws CoreException {
    Fixtures.edit(factors, "x9,0,1,+,", "x9,0,1,+,fails");
    StudyActions.run(WorkspaceFiles.path(file));
    Ui.waitUntil(Progress.Status.FAILED);
    waitForText("It fails when x9 = 1");
    Views.follow(view, "Show the log");
    assertTrue(Ui.text(Views.activate(ShortlistUi.RUNS_VIEW)).contains("It fails when x9 = 1"));
  }

  @Test
  void aRunThatWasLeftOutIsAWarningThatLeadsToItsLog() throws CoreException {
    file = Fixtures.plantStudy(file.getProject(), "plant", 92, 9, false);
    LinearConnector.failAtRun(30);
    finish();
    waitForText("Run 30 failed and was left out. The licence server is down.");
    assertFalse(Ui.text(view).contains("--"), Ui.text(view));
    Ui.screenshot(ShortlistUi.shell(), "left-out");
    Views.follow(view, "Show the log");
    String runs = Ui.text(Views.activate(ShortlistUi.RUNS_VIEW));
    assertTrue(runs.contains("Run 30 failed.") && runs.contains("the journal has"), runs);
    Ui.screenshot(ShortlistUi.shell(), "left-out-log");
  }

  @Test
  void noFactorOffTheShortlistExceedsTheUpperLimit() throws CoreException {
    file = Fixtures.noisyStudy(file.getProject(), "noisy", "robust", 30, 3);
    finish();
    String title =
        Ui.all(view, Canvas.class).stream()
            .map(it -> String.valueOf(it.getToolTipText()))
            .filter(tip -> tip.startsWith("Upper limit for y: "))
            .findFirst()
            .orElseThrow();
    double limit = Double.parseDouble(title.replaceFirst("(?s).*?: (\\S+).*", "$1"));
    for (String heading : List.of("Effect", "from", "to")) {
      column(heading).stream()
          .skip(3)
          .forEach(
              cell ->
                  assertTrue(
                      Math.abs(Double.parseDouble(cell)) <= limit, cell + " beside " + title));
    }
  }

  @Test
  void levelsLineUpOnTheDecimalPoint() throws CoreException {
    Fixtures.edit(factors, "x3,0,1", "x3,0.25,1");
    finish();
    Table table = Ui.all(view, Table.class).get(0);
    int low = Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf("Low");
    assertEquals(
        List.of("0.25", "0\u2008\u2007\u2007"),
        List.of(table.getItem(0).getText(low), table.getItem(1).getText(low)));
  }

  @Test
  void tenFactorsAndTheirIntervalsFitASmallScreen() throws CoreException {
    ShortlistUi.shell().setMaximized(false);
    ShortlistUi.shell().setSize(1280, 720);
    file = Fixtures.plantStudy(file.getProject(), "plant", 40, 10, true);
    IFile rows = file.getProject().getFile("plant.csv");
    Fixtures.edit(rows, "station_", "final_assembly_station_");
    Fixtures.edit(rows, "delay", "mean_delay_of_an_order");
    Fixtures.edit(file, "delay", "mean_delay_of_an_order");
    finish();
    Table table = Ui.all(view, Table.class).get(0);
    Ui.waitFor("the small window", () -> ShortlistUi.shell().getSize().y <= 720);
    Ui.settle();
    assertTrue(
        table.getClientArea().height - table.getHeaderHeight() >= 10 * table.getItemHeight());

    GC gc = new GC(table);
    int edge = 0;
    int lastInterval = 7;
    for (int c = 0; c <= lastInterval; c++) {
      edge += table.getColumn(c).getWidth();
      for (int row = 0; c > 0 && row < 10; row++) {
        gc.setFont(table.getItem(row).getFont(c));
        assertTrue(
            gc.stringExtent(table.getItem(row).getText(c)).x <= table.getColumn(c).getWidth());
      }
    }
    gc.dispose();
    Ui.screenshot(ShortlistUi.shell(), "long-names");
    assertTrue(edge <= table.getClientArea().width, edge + " points");
    assertEquals(
        1,
        column("from").stream().map(cell -> cell.length() - cell.indexOf('.')).distinct().count());
  }

  private Session finish() {
    StudyActions.run(WorkspaceFiles.path(file));
    waitForText("Finished");
    return Ui.waitUntil(Progress.Status.FINISHED);
  }

  /** Returns the icon on the tab of its page. */
  private Image validate() {
    Ui.inDialog(
        "Validate line",
        () -> StudyActions.validate(WorkspaceFiles.path(file)),
        dialog -> Ui.click(Ui.button(dialog, "OK")));
    Views.page(PageView.Kind.VALIDATION);
    IViewReference page =
        Ui.page().findViewReference(ShortlistUi.PAGE_VIEW, PageView.Kind.VALIDATION.name());
    Image icon = page.getTitleImage();
    Ui.page().hideView(page);
    Views.activate(SHORTLIST);
    return icon;
  }

  /** Drops all that the views hold in memory, and restores them as the workbench does. */
  private void restart() throws CoreException {
    IViewPart part = Ui.page().findView(SHORTLIST);
    IMemento memento = XMLMemento.createWriteRoot("view");
    part.saveState(memento);
    CurrentScreening.get().clear();
    part.init(part.getViewSite(), memento);
  }

  private void waitForText(String text) {
    Ui.waitFor(text, () -> Ui.text(view).contains(text));
    Ui.settle();
  }

  private List<String> column(String heading) {
    return Views.column(Ui.all(view, Table.class).get(0), heading);
  }

  private boolean shows(Icons icon) {
    return icons(icon) > 0;
  }

  private long icons(Icons icon) {
    return Ui.all(view, Label.class).stream()
        .filter(label -> label.isVisible() && label.getImage() == icon.image())
        .count();
  }
}
