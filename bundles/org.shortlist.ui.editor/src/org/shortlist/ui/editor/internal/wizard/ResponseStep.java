// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.field.Field;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Thresholds;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Controls;

/** The output that matters, and how large a change in it matters. */
final class ResponseStep extends WizardStep {
  static final KeyPath RESPONSE = KeyPath.of("response", 0);
  static final KeyPath READ = KeyPath.of("model", "read");

  private final NewStudyWizard wizard;
  private final WizardEntries answers;
  private @Nullable Label sentence;
  private Optional<Field> threshold = Optional.empty();

  ResponseStep(NewStudyWizard wizard, WizardEntries answers) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("responses.only"),
        EditorMessages.get("responseStep.description"));
    this.wizard = wizard;
    this.answers = answers;
  }

  Response response() {
    String name = answers.get(RESPONSE.then("name")).orElse("").toString().strip();
    boolean logarithmic = answers.get(RESPONSE.then("transform")).filter("log"::equals).isPresent();
    Response bare = Response.of(name, 0).withLogarithm(logarithmic);
    Optional<Double> share = share("ignore_below");
    if (share.isPresent()) {
      return bare.withShares(share.get(), share("must_find").orElse(Math.min(2 * share.get(), 1)));
    }
    double ignore = number("ignore_below").orElse(0.0);
    return bare.withThresholds(ignore, number("must_find").orElse(2 * ignore));
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    Fields fields = new Fields(kit, answers);
    fields.add(parent, RESPONSE, Keys.RESPONSE);
    threshold = fields.at(RESPONSE.then("ignore_below"));
    Composite row = kit.rows(parent);
    kit.label(row, EditorMessages.get("responses.means"));
    sentence = kit.paragraph(row, Thresholds.explain(answers, RESPONSE));
    fields.addReading(parent, READ, reading());
    wizard.notes().forEach(note -> kit.paragraph(parent, note));
  }

  @Override
  Control firstToFill(Composite body) {
    boolean named = answers.get(RESPONSE.then("name")).isPresent();
    return named && threshold.isPresent() ? threshold.get().control() : body;
  }

  @Override
  void changed() {
    super.changed();
    Label label = sentence;
    if (label != null
        && !label.isDisposed()
        && Controls.setText(label, Thresholds.explain(answers, RESPONSE))) {
      reflow();
    }
  }

  @Override
  Optional<String> complaint() {
    List<Setting> plain =
        Keys.RESPONSE.stream()
            .filter(one -> one.type() != Setting.Type.NUMBER || share(one.name()).isEmpty())
            .toList();
    return answers
        .complaint(RESPONSE, plain)
        .or(plain.size() < Keys.RESPONSE.size() ? this::shareComplaint : this::thresholdComplaint)
        .or(() -> answers.complaint(READ, reading()));
  }

  private Optional<String> shareComplaint() {
    double ignore = share("ignore_below").orElse(Double.NaN);
    double find =
        answers.get(RESPONSE.then("must_find")).isEmpty()
            ? 1
            : share("must_find").orElse(Double.NaN);
    return ignore > 0 && find > ignore && find <= 1
        ? Optional.empty()
        : Optional.of(EditorMessages.get("responseStep.shares"));
  }

  private Optional<Double> share(String key) {
    return Thresholds.share(answers, RESPONSE.then(key));
  }

  private Optional<String> thresholdComplaint() {
    Optional<Double> ignore = number("ignore_below");
    Optional<Double> find = number("must_find");
    if (ignore.isEmpty()) {
      return find.isPresent()
          ? Optional.of(EditorMessages.get("responseStep.noThreshold"))
          : Optional.empty();
    }
    if (ignore.get() < 0 || Double.isInfinite(2 * ignore.get())) {
      return Optional.of(EditorMessages.get("responseStep.negative"));
    }
    return find.filter(size -> size < ignore.get())
        .map(size -> EditorMessages.get("responseStep.order"));
  }

  /** A connector that drafted the study knows already where the output is. */
  private List<Setting> reading() {
    return wizard.connector().map(one -> one.responseSettings()).orElse(List.of());
  }

  private Optional<Double> number(String key) {
    return Thresholds.number(answers, RESPONSE.then(key));
  }
}
