// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.draft.internal.trial.ModelOutput;
import org.shortlist.draft.internal.trial.ModelTrial;
import org.shortlist.draft.internal.trial.ReadingRule;
import org.shortlist.draft.internal.trial.RuleWriter;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.draft.Toml;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.Controls;

/** What the model printed and wrote in a trial run. The user clicks the number that matters. */
final class OutputStep extends WizardStep {
  private final Background writer = new Background(EditorMessages.get("outputStep.job"));
  private Optional<ModelTrial> trial = Optional.empty();
  private Choice choice = Choice.NONE;
  private int shown;

  /** A number of an output, and the rule that reads it or why there is none. */
  private record Choice(int output, int start, Optional<ReadingRule> rule, List<Fault> faults) {
    static final Choice NONE = new Choice(-1, 0, Optional.empty(), List.of());

    static Choice of(List<ModelOutput> outputs, int output, int start) {
      try {
        return new Choice(
            output, start, Optional.of(RuleWriter.at(outputs.get(output), start)), List.of());
      } catch (InputException unreadable) {
        return new Choice(output, start, Optional.empty(), unreadable.faults());
      }
    }
  }

  OutputStep() {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("outputStep.title"),
        EditorMessages.get("outputStep.description"));
  }

  /** Takes another trial. */
  void offer(Optional<ModelTrial> made) {
    trial = made;
    choice = Choice.NONE;
    shown = 0;
  }

  Optional<ModelTrial> trial() {
    return trial;
  }

  Optional<ReadingRule> rule() {
    return choice.rule();
  }

  @Override
  Optional<String> complaint() {
    return rule().isPresent()
        ? Optional.empty()
        : Optional.of(EditorMessages.get("outputStep.none"));
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    trial.ifPresent(made -> new Picker(kit, parent, made.outputs()).start());
  }

  /** The page's widgets, which last until it is built again. */
  private final class Picker {
    private final List<ModelOutput> outputs;
    private final Combo sources;
    private final NumberText text;
    private final Label reading;
    private final Notice notice;

    Picker(FormWidgets kit, Composite parent, List<ModelOutput> outputs) {
      this.outputs = outputs;
      sources = kit.combo(kit.row(kit.rows(parent), EditorMessages.get("outputStep.source")));
      text =
          new NumberText(
              parent,
              EditorMessages.get("outputStep.title"),
              this::marks,
              (offset, shifted) -> pick(offset));
      reading = kit.paragraph(parent, "");
      notice = new Notice(kit, parent);
    }

    void start() {
      outputs.forEach(
          output ->
              sources.add(
                  EditorMessages.find("outputStep." + output.source() + ".label")
                      .orElse(output.source())));
      sources.addListener(SWT.Selection, event -> show(sources.getSelectionIndex()));
      sources.addListener(SWT.Dispose, event -> writer.cancel());
      show(shown);
      explain();
    }

    private void show(int output) {
      shown = output;
      sources.select(output);
      String content = outputs.get(output).text();
      text.show(content);
      // A result usually comes last. The text can scroll only once it has its size.
      int offset =
          choice.output() == output
              ? choice.start()
              : Stretch.lineAt(content, content.stripTrailing().length()).start();
      sources
          .getDisplay()
          .asyncExec(
              () -> {
                if (!sources.isDisposed() && shown == output) {
                  text.reveal(offset);
                }
              });
    }

    private List<NumberText.Mark> marks(Stretch line) {
      return line.numbers().stream()
          .map(
              number ->
                  new NumberText.Mark(
                      number.start(),
                      number.end(),
                      choice.output() == shown && choice.start() == number.start()))
          .toList();
    }

    private void pick(int offset) {
      int output = shown;
      Stretch.lineAt(outputs.get(output).text(), offset)
          .numberAt(offset)
          .ifPresent(
              number -> {
                chosen(new Choice(output, number.start(), Optional.empty(), List.of()));
                writer.replace(0, () -> Choice.of(outputs, output, number.start()), this::chosen);
              });
    }

    private void chosen(Choice made) {
      choice = made;
      text.refresh();
      explain();
      changed();
    }

    private void explain() {
      Controls.setText(reading, rule().map(OutputStep::describe).orElse("\n"));
      notice.show(choice.faults());
      reflow();
    }
  }

  private static String describe(ReadingRule rule) {
    String keys =
        rule.settings().values().entrySet().stream()
            .map(key -> key.getKey() + " = " + Toml.value(key.getValue()))
            .collect(Collectors.joining(", "));
    return (EditorMessages.get("outputStep.reads", rule.name(), rule.value())
                + " "
                + String.join(" ", rule.notes()))
            .strip()
        + "\n"
        + keys;
  }
}
