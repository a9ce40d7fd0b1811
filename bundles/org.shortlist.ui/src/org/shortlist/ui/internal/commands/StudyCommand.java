// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.internal.result.ResultJson;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Actions;

/** The commands. Menus reach them through {@link StudyHandler}, and the views as actions. */
public enum StudyCommand {
  RUN("run", Icons.RUN),
  PAUSE("pause", Icons.PAUSE),
  CANCEL("cancel", Icons.CANCEL),
  SHOW_RESULTS("showResults", Icons.RESULTS),
  OPEN_RESULTS("openResults", Icons.IMPORT),
  CHECK("check", Icons.CHECK),
  PLAN("plan", Icons.PLAN),
  VALIDATE("validate", Icons.VALIDATE),
  REPORT("report", Icons.REPORT),
  EXPORT("export", Icons.EXPORT),
  COMPARE("compare", Icons.COMPARE);

  private final String id;
  private final Icons icon;

  StudyCommand(String name, Icons icon) {
    this.id = ShortlistUi.ID + "." + name;
    this.icon = icon;
  }

  static StudyCommand of(String id) {
    return Arrays.stream(values()).filter(it -> it.id.equals(id)).findFirst().orElseThrow();
  }

  /** An action that applies the command to the screening on show, whichever part is active. */
  public IAction action(String label) {
    IAction action =
        Actions.of(
            label, icon, () -> execute(CurrentScreening.get().launch(), StructuredSelection.EMPTY));
    action.setActionDefinitionId(id);
    return action;
  }

  /** Whether there is something to do. A command that needs a study asks for one. */
  public boolean isEnabled() {
    return switch (this) {
      case PAUSE -> CurrentScreening.get().canPause();
      case CANCEL -> CurrentScreening.get().isAtWork();
      default -> true;
    };
  }

  /** Applies the command to the study that the user is at. */
  public void executeInFocus() {
    IWorkbenchPage page = ShortlistUi.page();
    execute(StudyChoice.inFocus(page), page.getSelection());
  }

  private void execute(Optional<StudyLaunch> study, ISelection selection) {
    Supplier<Optional<StudyLaunch>> chosen = () -> study.or(StudyCommand::ask);
    switch (this) {
      case RUN -> chosen.get().ifPresent(Screenings::run);
      case PAUSE -> CurrentScreening.get().pause();
      case CANCEL -> CurrentScreening.get().cancel();
      case SHOW_RESULTS -> chosen.get().ifPresent(Screenings::show);
      case OPEN_RESULTS -> outputFolder(selection).ifPresent(Screenings::showFolder);
      case CHECK -> chosen.get().ifPresent(Analyses::check);
      case PLAN -> chosen.get().ifPresent(Analyses::plan);
      case VALIDATE -> chosen.get().ifPresent(Analyses::validate);
      case REPORT -> chosen.get().ifPresent(Analyses::report);
      case EXPORT -> chosen.get().ifPresent(Analyses::export);
      case COMPARE -> compare(StudyChoice.selected(selection));
    }
  }

  private static Optional<StudyLaunch> ask() {
    return StudyChoice.ask(
            ShortlistUi.shell(),
            UiMessages.get("shared.chooseTitle"),
            UiMessages.get("shared.chooseOne"),
            1)
        .stream()
        .findFirst()
        .map(StudyLaunch::of);
  }

  private static void compare(List<Path> selected) {
    List<Path> studies =
        selected.size() > 1
            ? selected
            : StudyChoice.ask(
                ShortlistUi.shell(),
                UiMessages.get("studyCommand.compareTitle"),
                UiMessages.get("studyCommand.chooseTwo"),
                2);
    if (!studies.isEmpty()) {
      Analyses.compare(studies.stream().map(StudyLaunch::of).toList());
    }
  }

  /** The folder of a selected {@code result.json}, or else one that the user picks. */
  private static Optional<Path> outputFolder(ISelection selection) {
    if (selection instanceof IStructuredSelection structured
        && structured.getFirstElement() instanceof IResource resource) {
      IContainer folder = resource instanceof IContainer it ? it : resource.getParent();
      if (folder.findMember(ResultJson.FILE_NAME) != null && folder.getLocation() != null) {
        return Optional.of(WorkspaceFiles.path(folder));
      }
    }
    DirectoryDialog dialog = new DirectoryDialog(ShortlistUi.shell());
    dialog.setText(UiMessages.get("shared.openResultsTitle"));
    String folder = dialog.open();
    return folder == null ? Optional.empty() : Optional.of(Path.of(folder));
  }
}
