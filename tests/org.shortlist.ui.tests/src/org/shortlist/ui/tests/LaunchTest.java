// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.cli.internal.Cli;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.OutputFolders;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** Launch configurations, and results that were made elsewhere. */
@ExtendWith(CleanWorkbench.class)
class LaunchTest {
  private IFile file;
  private Path study;

  @BeforeEach
  void createStudy() throws CoreException {
    file = Fixtures.study(Fixtures.project("p"), "line", 32);
    study = WorkspaceFiles.path(file);
  }

  @Test
  void runAsScreeningMakesOneConfigurationAndPrintsToTheConsole() throws Exception {
    assertTrue(
        Platform.getAdapterManager().hasAdapter(file, "org.eclipse.debug.ui.actions.ILaunchable"),
        "Without it, a study has no Run As menu");
    ILaunchShortcut shortcut =
        (ILaunchShortcut)
            Arrays.stream(
                    Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
                .filter(it -> "Screening".equals(it.getAttribute("label")))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension("class");
    shortcut.launch(new StructuredSelection(file), ILaunchManager.RUN_MODE);
    Session first = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(Fixtures.IMPORTANT, Fixtures.important(first.progress()));
    TextConsole console =
        (TextConsole) ConsolePlugin.getDefault().getConsoleManager().getConsoles()[0];
    Ui.waitFor("the last line", () -> console.getDocument().get().contains("Finished in"));
    assertTrue(console.getDocument().get().contains("linear model, run 1"));

    shortcut.launch(new StructuredSelection(file), ILaunchManager.RUN_MODE);
    Ui.waitFor("the study to be opened again", () -> Ui.session() != first);
    Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(first.runs().size(), LinearConnector.runs());
    ILaunchConfiguration[] all =
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations();
    assertEquals(1, all.length);
    assertEquals("${workspace_loc:/p/line.study}", all[0].getAttribute(StudyLaunch.STUDY, ""));
  }

  @Test
  void aConfigurationGivesTheFolderTheWorkersAndTheSeed() throws CoreException {
    ILaunchConfigurationWorkingCopy copy = StudyLaunch.of(study).save().getWorkingCopy();
    copy.setAttribute(StudyLaunch.OUTPUT_FOLDER, "second");
    copy.setAttribute(StudyLaunch.JOBS, 3);
    copy.setAttribute(StudyLaunch.SEED, "seven");
    CoreException refusal = assertThrows(CoreException.class, () -> StudyLaunch.read(copy));
    assertTrue(refusal.getMessage().contains("seven"));
    copy.setAttribute(StudyLaunch.SEED, "7");
    copy.doSave();

    StudyActions.run(study);
    Session session = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(study.resolveSibling("second"), session.outputFolder());
    assertEquals(3, session.options().jobs());
    assertEquals(7, session.study().problem().seed());
  }

  @Test
  void earlierRunsAreKeptOnceAndNeverAgainUnasked() throws CoreException {
    IProject project = file.getProject();
    Fixtures.write(project, "line.study", file.readString() + "files = ['model.txt']\n");
    Fixtures.write(project, "model.txt", "first");
    StudyActions.run(study);
    Session first = Ui.waitUntil(Progress.Status.FINISHED);
    int cost = LinearConnector.runs();

    Fixtures.write(project, "model.txt", "first, with a comment");
    Ui.inDialog(
        "Keep Earlier Runs",
        () -> Views.press(ShortlistUi.SHORTLIST_VIEW, "Run, Keeping"),
        dialog -> Ui.click(Ui.button(dialog, "OK")));
    Ui.waitFor("the study to be opened again", () -> Ui.session() != first);
    Session kept = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(cost, LinearConnector.runs());

    Fixtures.write(project, "model.txt", "another model");
    Views.press(ShortlistUi.SHORTLIST_VIEW, "Run Screening");
    Ui.waitFor("the study to be opened again", () -> Ui.session() != kept);
    Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(2 * cost, LinearConnector.runs());
  }

  @Test
  void aFaultyStudyIsExplainedAndNotLogged() throws CoreException {
    Fixtures.write(file.getProject(), "line.study", file.readString().replace("seed =", "sead ="));
    Ui.inDialog(
        "Cannot Be Run",
        () -> StudyActions.run(study),
        dialog -> {
          assertTrue(Ui.text(dialog).contains("line.study:3"), Ui.text(dialog));
          dialog.close();
        });
  }

  @Test
  void aScreeningFromTheCommandLineOpensWithNoRun(@TempDir Path elsewhere) {
    String[] arguments = {"run", study.toString(), "--out", elsewhere.toString(), "--seed", "5"};
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    assertEquals(0, Cli.run(arguments, ShortlistCore.service().connectors(), quiet, quiet));
    int made = LinearConnector.runs();

    Screenings.showFolder(elsewhere);
    Session session = Ui.waitUntil(Progress.Status.FINISHED);
    assertEquals(Fixtures.IMPORTANT, Fixtures.important(session.progress()));
    assertEquals(5, session.study().problem().seed());
    assertEquals(made, LinearConnector.runs());
  }

  @Test
  void aFolderThatNamesNoStudyIsRefusedWithARemedy(@TempDir Path folder) throws IOException {
    assertThrows(InputException.class, () -> OutputFolders.origin(folder));
    for (String text :
        List.of(
            "",
            "[1]",
            "{\"study\": \"line.stu",
            "{\"study\": null, \"seed\": 1}",
            "{\"study\": [], \"seed\": 1}",
            "{\"study\": \"a\\u0000\", \"seed\": 1}",
            "{\"study\": \"gone.study\", \"seed\": \"x\"}",
            "{\"study\": \"gone.study\", \"seed\": 1}")) {
      Files.writeString(folder.resolve("result.json"), text);
      String message =
          assertThrows(InputException.class, () -> OutputFolders.origin(folder)).getMessage();
      assertTrue(
          message.contains("result.json") && message.contains("Run Configurations"), message);
    }
  }
}
