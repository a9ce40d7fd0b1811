// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.internal.HelpContext;

/** A simulator's input files, and the command that runs it. */
final class InputFileStep extends WizardStep {
  private static final int LINES = 3;

  private final PlaceStep place;
  private String files = "";
  private String command = "";
  private @Nullable Text commandText;

  InputFileStep(PlaceStep place) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("inputStep.title"),
        EditorMessages.get("inputStep.description"));
    this.place = place;
  }

  /** Starts with some files. */
  void suggest(List<Path> chosen) {
    files =
        String.join(
            "\n", chosen.stream().map(file -> StudyFiles.relative(place.folder(), file)).toList());
  }

  List<Path> files() {
    return files
        .lines()
        .flatMap(line -> StudyFiles.resolve(place.folder(), line).stream())
        .toList();
  }

  String command() {
    return command;
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    Composite rows = kit.rows(parent);
    Composite fileCell = kit.row(rows, EditorMessages.get("inputStep.files"));
    Composite line = kit.group(fileCell, 2);
    Text fileText = kit.lines(line, LINES);
    fileText.setText(files);
    fileText.addListener(
        SWT.Modify,
        event -> {
          files = fileText.getText();
          changed();
        });
    kit.button(line, EditorMessages.get("inputStep.add"), () -> browse(fileText));
    kit.help(fileCell, EditorMessages.get("inputStep.filesHelp"));

    Composite commandCell = kit.row(rows, EditorMessages.get("inputStep.command"));
    Text typed = kit.text(commandCell);
    typed.setText(command);
    typed.addListener(
        SWT.Modify,
        event -> {
          command = typed.getText().strip();
          changed();
        });
    commandText = typed;
    kit.help(commandCell, EditorMessages.get("inputStep.commandHelp"));
    kit.paragraph(parent, EditorMessages.get("inputStep.next"));
  }

  private void browse(Text target) {
    StudyFiles.choose(getShell(), place.folder(), "*")
        .ifPresent(
            file ->
                target.setText(
                    (files.strip() + "\n" + StudyFiles.relative(place.folder(), file)).strip()));
  }

  @Override
  Control firstToFill(Composite body) {
    Text typed = commandText;
    return files.isBlank() || typed == null ? body : typed;
  }

  @Override
  Optional<String> complaint() {
    if (!place.isPageComplete()) {
      return place.complaint();
    }
    if (files().isEmpty()) {
      return Optional.of(EditorMessages.get("inputStep.noFile"));
    }
    return files().stream()
        .filter(file -> !Files.isRegularFile(file))
        .map(file -> EditorMessages.get("inputStep.missing", file))
        .findFirst()
        .or(
            () ->
                Optional.of(EditorMessages.get("inputStep.noCommand"))
                    .filter(any -> command.isEmpty()));
  }
}
