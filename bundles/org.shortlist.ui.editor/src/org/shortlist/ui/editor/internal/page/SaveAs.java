// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.FactorFile;
import org.shortlist.ui.editor.internal.toml.TomlText;

/**
 * Saves what an editor holds as another study. The copy stays in the same folder, since a command
 * or a connector's setting may name the model's files in ways that cannot be rewritten. It gets a
 * factor table of its own, so that editing it never changes the original.
 */
final class SaveAs {
  private final EditedStudy draft;
  private final String title = EditorMessages.get("saveAs.title");

  SaveAs(EditedStudy draft) {
    this.draft = draft;
  }

  /** Asks for a name, and writes the copy; empty if the user cancels or it fails. */
  Optional<Path> run(Shell shell) {
    if (draft.toml().isEmpty() || !draft.factors().file().equals(draft.namedTable())) {
      MessageDialog.openInformation(
          shell,
          title,
          EditorMessages.get(draft.toml().isEmpty() ? "saveAs.broken" : "table.other"));
      return Optional.empty();
    }
    String suggested = StudyFiles.name(String.valueOf(draft.file().getFileName())) + "-2";
    InputDialog dialog =
        new InputDialog(
            shell, title, EditorMessages.get("saveAs.prompt"), suggested, this::objection);
    return dialog.open() == Window.OK
        ? write(StudyFiles.name(dialog.getValue()))
        : Optional.empty();
  }

  private @Nullable String objection(@Nullable String typed) {
    String name = StudyFiles.name(String.valueOf(typed));
    IStatus valid = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
    if (!valid.isOK()) {
      return valid.getMessage();
    }
    Optional<Path> taken =
        Stream.concat(Stream.of(study(name)), table(name).stream())
            .filter(Files::exists)
            .findFirst();
    return taken.isPresent() ? EditorMessages.get("place.taken", taken.get().getFileName()) : null;
  }

  private Path study(String name) {
    return StudyFiles.study(draft.folder(), name);
  }

  /** It keeps the ending of the original table, and with that its format. */
  private Optional<Path> table(String name) {
    return draft
        .factors()
        .file()
        .map(table -> String.valueOf(table.getFileName()).replaceFirst("^.*?(?=(\\.[^.]*)?$)", ""))
        .map(ending -> draft.folder().resolve(name + "-factors" + ending));
  }

  private Optional<Path> write(String name) {
    Path folder = draft.folder();
    Path study = study(name);
    Optional<Path> table = table(name);
    TomlText toml = draft.toml().orElseThrow();
    String text =
        table
            .map(own -> toml.with(EditedStudy.FACTORS, String.valueOf(own.getFileName())))
            .orElse(toml)
            .text();
    FactorFile.Copy cells = draft.factors().copy();
    return ModalWork.write(
        PlatformUI.getWorkbench().getProgressService(),
        title,
        () -> {
          if (table.isPresent()) {
            cells.writeTo(table.get());
          }
          Files.writeString(study, text, StandardOpenOption.CREATE_NEW);
          WorkspaceFiles.refreshNow(folder, IResource.DEPTH_ONE, null);
          return study;
        });
  }
}
