// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.study.Progress;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;

@ExtendWith(CleanWorkbench.class)
class FmuWizardTest {
  @Test
  void fromARightClickToTheShortlistWithNothingTyped() throws Exception {
    IFile fmu = Fixtures.project("house").getFile("house.fmu");
    Files.copy(
        Path.of(System.getProperty("shortlist.root"), "examples/fmu/house.fmu"),
        fmu.getLocation().toFile().toPath());
    fmu.refreshLocal(IResource.DEPTH_ZERO, null);
    InputFileWizardTest.screen(
        fmu,
        wizard -> {
          Ui.waitFor("the outputs", () -> wizard.can("Next >"));
          Ui.screenshot(wizard.dialog().getShell(), "wizard-fmu-output");
          wizard.next();
          assertEquals(24, Ui.all(wizard.page(), Table.class).get(0).getItemCount());
          Ui.screenshot(wizard.dialog().getShell(), "wizard-fmu-factors");
          wizard.next();
          wizard.click("Finish");
        });
    Editor editor = Editor.active();
    assertEquals("", editor.verdict());
    Forms.press(editor.root(), "Run");
    assertEquals(
        "thermostat.setPoint",
        Fixtures.important(Ui.waitUntil(Progress.Status.FINISHED).progress()).get(0));
  }
}
