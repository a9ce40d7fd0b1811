// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.engine.Method;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodOption;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.StudyMethod;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;

/** The method and its error rates, when to stop, and the limits that the runs must keep. */
final class MethodPage extends StudyPage {
  private static final KeyPath METHOD = KeyPath.of("method");
  private static final KeyPath CONSTRAINTS = KeyPath.of("constraint");
  private static final List<String> RATES = List.of("alpha", "power");

  MethodPage(StudyEditor editor, EditedStudy draft) {
    super(editor, draft, Topic.METHOD);
  }

  @Override
  Object shape(TomlText toml) {
    return List.of(
        toml.string(METHOD.then("name")), toml.length(CONSTRAINTS), toml.get(StudyMethod.FORMAT));
  }

  @Override
  void build(Composite parent, Fields fields, TomlText toml) {
    FormWidgets kit = fields.kit();
    if (StudyMethod.takesBlankAsPlus(draft)) {
      Composite older = kit.section(parent, EditorMessages.get("method.formatTitle"));
      kit.paragraph(older, EditorMessages.get("method.format"));
      kit.button(older, EditorMessages.get("method.upgrade"), editor::upgradeFormat);
    }
    Composite method = kit.section(parent, EditorMessages.get("method.title"));
    Setting name = Fields.named(Keys.METHOD, "name");
    Object fallback = name.defaultValue().orElseThrow();
    Object chosen = toml.get(METHOD.then("name")).orElse(fallback);
    Optional<MethodDescriptor> described = described(chosen);
    Setting explained =
        Setting.of(
                name.name(),
                name.type(),
                described
                    .map(MethodDescriptor::summary)
                    .orElse(EditorMessages.get("about.method.auto")))
            .withChoices(name.choices().toArray(String[]::new))
            .withDefault(fallback);
    fields.add(method, METHOD, explained, draft, MethodPage::label);
    List<Setting> offered = Keys.METHOD.stream().filter(one -> isOffered(one, toml)).toList();
    List<Setting> rates = offered.stream().filter(one -> RATES.contains(one.name())).toList();
    if (!rates.isEmpty()) {
      fields.add(method, METHOD, rates);
    }
    List<Setting> rest = offered.stream().filter(one -> !rates.contains(one)).toList();
    Composite options = kit.folding(method, EditorMessages.get("method.options"));
    fields.add(options, METHOD, rest);
    if (rest.stream().anyMatch(one -> toml.get(METHOD.then(one.name())).isPresent())) {
      Fields.unfold(options);
    }

    fields.add(
        kit.section(parent, EditorMessages.get("method.runs")),
        KeyPath.ROOT,
        Stream.of("max_runs", "max_failures", "seed")
            .map(key -> Fields.named(Keys.TOP, key))
            .toList());

    Composite limits = kit.section(parent, EditorMessages.get("method.limits"));
    fields.add(limits, KeyPath.ROOT, List.of(Fields.named(Keys.TOP, "budget")));
    for (int index = 0; index < toml.length(CONSTRAINTS); index++) {
      KeyPath constraint = CONSTRAINTS.then(index);
      fields.add(limits, constraint, Keys.CONSTRAINT);
      kit.link(
          kit.indented(limits),
          EditorMessages.get("method.remove"),
          () -> draft.edit(text -> text.without(constraint)));
    }
    kit.button(kit.indented(limits), EditorMessages.get("method.add"), this::add);
  }

  /**
   * The options that the method takes, and any other that is written, so that it can be removed.
   */
  private boolean isOffered(Setting setting, TomlText toml) {
    Optional<MethodDescriptor> method = StudyMethod.of(draft);
    return MethodOption.of(setting.name())
        .filter(
            option ->
                method.map(known -> known.takes(option)).orElse(true)
                    || toml.get(METHOD.then(setting.name())).isPresent())
        .isPresent();
  }

  private static Optional<MethodDescriptor> described(Object id) {
    return Method.of(id.toString()).flatMap(Methods::find);
  }

  private static String label(Object id) {
    return described(id)
        .map(method -> method.label() + " (" + id + ")")
        .orElse(
            Method.AUTO.id().equals(id) ? EditorMessages.get("label.choice.auto") : id.toString());
  }

  private void add() {
    if (draft.edit(toml -> toml.withTable("constraint", Map.of("limit", "")))) {
      reveal(CONSTRAINTS.then(draft.toml().orElseThrow().length(CONSTRAINTS) - 1).then("limit"));
    }
  }
}
