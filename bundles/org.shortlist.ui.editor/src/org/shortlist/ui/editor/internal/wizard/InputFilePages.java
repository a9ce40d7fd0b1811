// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.wizard.IWizardPage;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.trial.ModelSetup;
import org.shortlist.draft.internal.trial.ModelTrial;
import org.shortlist.draft.internal.trial.ReadingRule;
import org.shortlist.study.internal.draft.Proposals;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;

/**
 * The pages that draft a study from a simulator's input files, and the work between them. Going
 * back and forth repeats no work, and so no run of the model, unless an answer has changed.
 */
final class InputFilePages {
  private final PlaceStep place;
  private final InputFileStep input;
  private final NumbersStep numbers = new NumbersStep();
  private final OutputStep output = new OutputStep();
  private List<?> readFor = List.of();
  private List<?> triedFor = List.of();
  private List<?> settledFor = List.of();
  private Optional<ModelSetup> setup = Optional.empty();

  InputFilePages(PlaceStep place) {
    this.place = place;
    input = new InputFileStep(place);
  }

  List<WizardStep> steps() {
    return List.of(input, numbers, output);
  }

  void suggest(List<Path> files) {
    input.suggest(files);
  }

  Optional<ModelSetup> setup() {
    return setup;
  }

  Optional<ReadingRule> rule() {
    return output.rule();
  }

  /** What the trial showed, for the user to read before they finish. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(setup.map(ModelSetup::notes).orElse(List.of()));
    setup
        .map(ModelSetup::copied)
        .filter(names -> !names.isEmpty())
        .ifPresent(
            names -> notes.add(EditorMessages.get("outputStep.copied", Proposals.some(names))));
    return notes;
  }

  /** Does what the page after one needs, and tells whether that succeeded. */
  boolean leave(IWizardPage page, IRunnableContext context) {
    if (page == input) {
      return read(context);
    }
    return page == numbers ? tryModel(context) : page != output || settle(context);
  }

  private boolean read(IRunnableContext context) {
    List<Path> files = input.files();
    List<?> question =
        List.of(files, files.stream().map(file -> file.toFile().lastModified()).toList());
    if (!question.equals(readFor)) {
      numbers.offer(
          ModalWork.read(
              context, EditorMessages.get("wizard.proposing"), () -> Candidates.read(files)));
      readFor = numbers.candidates().isPresent() ? question : List.of();
    }
    return numbers.candidates().isPresent();
  }

  private boolean tryModel(IRunnableContext context) {
    Candidates candidates = numbers.candidates().orElseThrow();
    String command = input.command();
    Path folder = place.folder();
    List<?> question = List.of(candidates, command, folder);
    if (!question.equals(triedFor)) {
      output.offer(
          ModalWork.read(
              context,
              EditorMessages.get("outputStep.trying"),
              () -> ModelTrial.run(candidates, command, folder, line -> {})));
      triedFor = output.trial().isPresent() ? question : List.of();
    }
    return output.trial().isPresent();
  }

  private boolean settle(IRunnableContext context) {
    ModelTrial trial = output.trial().orElseThrow();
    ReadingRule rule = output.rule().orElseThrow();
    List<?> question = List.of(trial, rule);
    if (!question.equals(settledFor)) {
      setup =
          ModalWork.read(
              context, EditorMessages.get("outputStep.settling"), () -> trial.settle(rule));
      settledFor = setup.isPresent() ? question : List.of();
    }
    return setup.isPresent();
  }
}
