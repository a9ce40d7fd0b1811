// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Background;

/** The connector's settings or, if it can draft a study itself, the model's file and output. */
final class ModelStep extends WizardStep {
  static final KeyPath MODEL = KeyPath.of("model");

  private static final int PAUSE_MILLIS = 300;

  private final PlaceStep place;
  private final WizardEntries answers;
  private final Background reader = new Background(EditorMessages.get("job.outputs"));
  private String file = "";
  private String output = "";

  ModelStep(PlaceStep place, WizardEntries answers) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("page.model"),
        EditorMessages.get("modelStep.description"));
    this.place = place;
    this.answers = answers;
  }

  /** The model's file, if one that exists is named. */
  Optional<Path> file() {
    return StudyFiles.resolve(place.folder(), file).filter(Files::isRegularFile);
  }

  /** Starts with a file. */
  void suggest(Path model) {
    file = StudyFiles.relative(place.folder(), model);
  }

  String output() {
    return output;
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    Optional<Proposer> proposer = place.proposer();
    if (proposer.isPresent()) {
      askForFile(kit, parent, proposer.get());
    } else {
      Fields fields = new Fields(kit, answers);
      fields.addModel(parent, MODEL, place.connector().settings());
      fields.add(parent, MODEL, List.of(Fields.named(Keys.MODEL, "random")));
    }
  }

  @Override
  Optional<String> complaint() {
    if (!place.isPageComplete()) {
      return place.complaint();
    }
    if (place.proposer().isEmpty()) {
      return answers.complaint(MODEL, place.connector().settings());
    }
    if (file().isEmpty()) {
      return Optional.of(EditorMessages.get("modelStep.noFile"));
    }
    return output.isEmpty()
        ? Optional.of(EditorMessages.get("modelStep.noOutput"))
        : Optional.empty();
  }

  private void askForFile(FormWidgets kit, Composite parent, Proposer proposer) {
    Composite rows = kit.rows(parent);
    Composite fileCell = kit.row(rows, EditorMessages.get("modelStep.file"));
    Composite line = kit.group(fileCell, 2);
    Text fileText = kit.text(line);
    fileText.setText(file);
    String pattern =
        proposer.extensions().stream().map("*."::concat).collect(Collectors.joining(";"));
    kit.button(
        line,
        EditorMessages.get("field.browse"),
        () ->
            StudyFiles.choose(getShell(), place.folder(), pattern)
                .map(Path::toString)
                .ifPresent(fileText::setText));
    Notice notice = new Notice(kit, fileCell);
    kit.help(fileCell, EditorMessages.get("modelStep.fileHelp"));

    Composite outputCell = kit.row(rows, EditorMessages.get("modelStep.output"));
    Combo outputs = new Combo(outputCell, SWT.DROP_DOWN);
    FormWidgets.wide().applyTo(outputs);
    outputs.setText(output);
    kit.help(outputCell, EditorMessages.get("modelStep.outputHelp"));
    outputs.addListener(
        SWT.Modify,
        event -> {
          output = outputs.getText().strip();
          changed();
        });
    outputs.addListener(SWT.Dispose, event -> reader.cancel());
    fileText.addListener(
        SWT.Modify,
        event -> {
          file = fileText.getText();
          outputs.removeAll();
          outputs.setText("");
          offerOutputs(proposer, outputs, notice);
          changed();
        });
    offerOutputs(proposer, outputs, notice);
  }

  private void offerOutputs(Proposer proposer, Combo combo, Notice notice) {
    Optional<Path> model = file();
    reader.replace(
        PAUSE_MILLIS,
        () ->
            model.map(path -> Outputs.of(proposer, path)).orElse(new Outputs(List.of(), List.of())),
        found -> {
          String chosen = output.isEmpty() ? found.names().stream().findFirst().orElse("") : output;
          combo.setItems(found.names().toArray(String[]::new));
          combo.setText(chosen);
          notice.show(found.faults());
          reflow();
        });
  }

  private record Outputs(List<String> names, List<Fault> faults) {
    static Outputs of(Proposer proposer, Path model) {
      try {
        return new Outputs(proposer.outputs(model), List.of());
      } catch (InputException unreadable) {
        return new Outputs(List.of(), unreadable.faults());
      } catch (RuntimeException | LinkageError broken) {
        ShortlistCore.log(model.toString(), broken);
        return new Outputs(
            List.of(), List.of(Fault.inFile(model, 0, EditorMessages.get("modelStep.broken"), "")));
      }
    }
  }
}
