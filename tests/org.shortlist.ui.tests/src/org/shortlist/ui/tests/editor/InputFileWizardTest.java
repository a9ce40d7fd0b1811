// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.ui.tests.editor.Forms.assertShows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.study.Progress;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;

@ExtendWith(CleanWorkbench.class)
class InputFileWizardTest {
  private static final String NETWORK =
      """
      [PIPES]
      ;ID   Node1  Node2  Length  Diameter  Roughness
       P1   1      2      1200    12        130
       P2   2      3      800     8         120
       P3   3      4      450     8         100

      [OPTIONS]
       Viscosity  1.1
       Trials     40
      """;

  private static final String MODEL =
      """
      $1 ~ /^P[0-9]/ { loss += $4 / $5 ^ 5 * 1000 }
      END { printf "pipes read: 3\\nhead loss = %.4f m\\n", loss }
      """;

  @Test
  void fromARightClickToTheShortlistWithNothingTypedButTheCommand() throws Exception {
    IFile network = network();
    screen(
        network,
        wizard -> {
          assertFalse(wizard.can("Next >"));
          Forms.text(wizard.page(), "Command").setText("awk -f loss.awk net.inp");
          Ui.screenshot(wizard.dialog().getShell(), "wizard-input-files");
          wizard.next();
          assertShows(wizard.page(), "Factors: 10 of 17 numbers.");
          click(wizard, "130", SWT.SHIFT);
          assertShows(wizard.page(), "Factors: 7 of 17 numbers.");
          click(wizard, "1.1", SWT.NONE);
          Ui.all(wizard.page(), Text.class).get(0).setText("*.length");
          Ui.all(wizard.page(), Combo.class).get(1).setText("x2");
          wizard.click("Set Levels");
          Ui.all(wizard.page(), Text.class).get(0).setText("");
          Ui.screenshot(wizard.dialog().getShell(), "wizard-numbers");
          wizard.next();
          assertFalse(wizard.can("Next >"));
          click(wizard, "42.9", SWT.NONE);
          assertShows(wizard.page(), "read for head_loss");
          Ui.screenshot(wizard.dialog().getShell(), "wizard-output");
          wizard.next();
          assertShows(wizard.page(), "Each run gets a copy of loss.awk.");
          Ui.screenshot(wizard.dialog().getShell(), "wizard-response");
          wizard.click("Finish");
        });
    Editor editor = Editor.active();
    assertEquals("net.study", editor.part().getPartName());
    assertEquals("", editor.verdict());
    assertEquals(List.of("P1.Length", "P1.Diameter"), editor.column("name").subList(0, 2));
    assertEquals(List.of("2400", "12.6", "1600", "8.4", "900", "8.4"), editor.column("high"));
    assertEquals(NETWORK, Files.readString(path(network)));
    Forms.press(editor.root(), "Run");
    assertEquals(
        "P2.Length", Fixtures.important(Ui.waitUntil(Progress.Status.FINISHED).progress()).get(0));
  }

  @Test
  void aNumberBecomesAFactorFromTheUsersOwnFileOrFromTheTemplate() throws Exception {
    IFile network = network();
    IProject project = network.getProject();
    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD, network);
    wizard.pick("Simulator with an input file");
    wizard.next();
    Forms.text(wizard.page(), "Input files").setText("net.inp");
    Forms.text(wizard.page(), "Command").setText("awk -f loss.awk net.inp");
    wizard.next();
    click(wizard, "130", SWT.SHIFT);
    wizard.next();
    click(wizard, "42.9", SWT.NONE);
    wizard.next();
    wizard.finish();

    makeFactor(network, "130", "10%");
    makeFactor(project.getFile("net.inp.tmpl"), "100", "x2");
    assertEquals(NETWORK, Files.readString(path(network)));
    String template = Files.readString(path(project.getFile("net.inp.tmpl")));
    assertTrue(
        template.contains("{P1.Roughness}") && template.contains("{P3.Roughness}"), template);
    List<String> rows = Files.readAllLines(path(project.getFile("factors.csv")));
    assertTrue(rows.get(rows.size() - 2).startsWith("P1.Roughness,117,143,"), rows.toString());
    assertTrue(rows.get(rows.size() - 1).startsWith("P3.Roughness,50,200,"), rows.toString());
    IDE.openEditor(Ui.page(), project.getFile("model.study"));
    assertEquals("", Editor.active().verdict());
  }

  @Test
  void aWorkbookOpensWithItsOutputsAndItsFactorsCanBeUnticked() throws Exception {
    IFile workbook = Fixtures.project("book").getFile("wind-farm.xlsx");
    Files.copy(
        Path.of(System.getProperty("shortlist.root"), "examples/workbook/wind-farm.xlsx"),
        path(workbook));
    workbook.refreshLocal(IResource.DEPTH_ZERO, null);
    String[] first = new String[1];
    screen(
        workbook,
        wizard -> {
          Ui.waitFor("the outputs", () -> wizard.can("Next >"));
          wizard.next();
          Table table = Ui.all(wizard.page(), Table.class).get(0);
          TableItem item = table.getItem(0);
          first[0] = item.getText();
          assertTrue(item.getChecked());
          item.setChecked(false);
          Event tick = new Event();
          tick.item = item;
          tick.detail = SWT.CHECK;
          table.notifyListeners(SWT.Selection, tick);
          Ui.screenshot(wizard.dialog().getShell(), "wizard-proposal");
          wizard.next();
          wizard.click("Finish");
        });
    List<String> names = Editor.active().column("name");
    assertTrue(names.size() > 5 && !names.contains(first[0]), first[0] + " in " + names);
  }

  @Test
  void aPestSetUpOpensWithItsObservations() throws Exception {
    IProject project = Fixtures.project("wells");
    Fixtures.write(project, "in.tpl", "ptf ~\n~k       ~\n");
    Fixtures.write(project, "out.ins", "pif @\nl1 !head!\n");
    String control =
        "pcf\n* parameter data\nk log factor 2 1 4 g 1 0 1\n* observation data\nhead 0 1 g\n* model command line\ncp in out\n* model input/output\nin.tpl in\nout.ins out\n";
    screen(
        Fixtures.write(project, "case.pst", control),
        wizard -> {
          Ui.waitFor("the observations", () -> wizard.can("Next >"));
          wizard.next();
          wizard.next();
          wizard.click("Finish");
        });
    assertEquals(List.of("4.0"), Editor.active().column("high"));
    assertEquals("", Editor.active().verdict());
  }

  private static IFile network() throws Exception {
    IProject project = Fixtures.project("water");
    Fixtures.write(project, "loss.awk", MODEL);
    return Fixtures.write(project, "net.inp", NETWORK);
  }

  static void screen(IFile model, Consumer<Wizards> steps) throws Exception {
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(model));
    Ui.settle();
    assertOffers(
        ((Viewer) explorer.getSite().getSelectionProvider()).getControl(), "Screen This Model...");
    Ui.inDialog(
        "New Study",
        () -> Ui.command("org.shortlist.ui.editor.screenModel"),
        shell -> {
          Forms.settle();
          steps.accept(new Wizards((WizardDialog) shell.getData()));
        });
  }

  /** Clicks in the middle of the first place at which the page's text has some characters. */
  private static void click(Wizards wizard, String characters, int keys) {
    StyledText text = Ui.all(wizard.page(), StyledText.class).get(0);
    int offset = text.getText().indexOf(characters);
    assertTrue(offset >= 0, text.getText());
    text.setSelection(offset + characters.length());
    Rectangle bounds = text.getTextBounds(offset, offset + characters.length() - 1);
    Event click = new Event();
    click.button = 1;
    click.stateMask = keys;
    click.x = bounds.x + bounds.width / 2;
    click.y = bounds.y + bounds.height / 2;
    text.notifyListeners(SWT.MouseUp, click);
    Forms.settle();
  }

  private static void makeFactor(IFile file, String number, String spread) throws Exception {
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(Ui.page(), file, "org.eclipse.ui.DefaultTextEditor");
    editor.selectAndReveal(Files.readString(path(file)).indexOf(number) + 1, 0);
    assertOffers(editor.getAdapter(Control.class), "Make This a Factor...");
    Ui.inDialog(
        "Make This a Factor",
        () -> Ui.command("org.shortlist.ui.editor.makeFactor"),
        shell -> {
          Ui.all(shell, Text.class).get(0).setText(spread);
          Ui.click(Ui.button(shell, "OK"));
        });
    Forms.settle();
  }

  private static void assertOffers(Control control, String command) {
    Menu menu = control.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> items = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    menu.notifyListeners(SWT.Hide, new Event());
    Ui.settle();
    assertTrue(items.contains(command), items.toString());
  }

  private static Path path(IFile file) {
    return file.getLocation().toFile().toPath();
  }
}
