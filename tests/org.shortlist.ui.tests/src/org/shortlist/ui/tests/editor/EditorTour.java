// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;

/**
 * Takes a picture of the editor's pages, dialogs and wizards, as {@code ScreenshotTour} does of the
 * views.
 */
@ExtendWith(CleanWorkbench.class)
class EditorTour {
  @Test
  void pages() throws Exception {
    Editor editor = Editor.open(Fixtures.example("supply-chain", "old.study"));
    for (String page : List.of("Model", "Responses", "Factors", "Method", "Source")) {
      editor.page(page);
      Ui.screenshotWindow("page-" + page);
    }
    editor.page("Factors");
    editor.select(1, 2);
    dialog("Set Levels by Percent", () -> Forms.press(editor.root(), "Set Levels"), "percent");
    dialog("Set Group", () -> Forms.press(editor.root(), "Set Group"), "group");
    dialog("Save Study As", editor.part()::doSaveAs, "save-as");

    ShortlistUi.shell().setMaximized(false);
    ShortlistUi.shell().setSize(1280, 720);
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
    Ui.settle();
    Ui.screenshot(editor.root(), "editor");
    Ui.page().zoomOut();
  }

  @Test
  void faults() throws Exception {
    IFile study = Fixtures.plantStudy(Fixtures.project("plant"), "line", 5000, 14, true);
    Fixtures.edit(study, "ignore_below = 20", "ignore_below = 20\nmust_find = 5");
    Fixtures.edit(
        study.getProject().getFile("line.csv"),
        "station_1_buffer,0.9,1.1",
        "station_1_buffer,0.9,");
    Editor editor = Editor.open(study);
    editor.page("Responses");
    Ui.screenshotWindow("fault-response");
    editor.page("Factors");
    editor.select(2);
    Ui.screenshotWindow("fault-row");
  }

  @Test
  void wizards() throws Exception {
    Wizards example = Wizards.open(ShortlistUi.EXAMPLE_WIZARD);
    Ui.screenshot(example.dialog().getShell(), "wizard-example");
    example.dialog().close();

    Wizards wizard = Wizards.open(ShortlistUi.STUDY_WIZARD);
    Shell shell = wizard.dialog().getShell();
    wizard.pick("Command");
    Ui.screenshot(shell, "wizard-place");
    wizard.next();
    Forms.text(wizard.page(), "Command").setText("python3\n{study_dir}/model.py");
    Ui.screenshot(shell, "wizard-model");
    wizard.next();
    Ui.screenshot(shell, "wizard-no-factors");
    Clipboards.write("name\tlow\thigh\tunit\nspeed\t0.25\t1.5\tm/s\ncrew\t4\t12\t\n");
    wizard.click("Paste from a Spreadsheet");
    Ui.screenshot(shell, "wizard-factors");
    wizard.next();
    Forms.type(wizard.page(), "Name", "cost");
    Ui.screenshot(shell, "wizard-threshold");
  }

  private static void dialog(String title, Runnable opener, String name) {
    Ui.inDialog(
        title,
        opener,
        shell -> {
          Ui.screenshot(shell, name);
          shell.close();
        });
  }
}
