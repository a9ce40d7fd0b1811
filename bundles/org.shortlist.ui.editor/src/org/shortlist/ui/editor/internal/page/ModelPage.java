// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.Method;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.StudyActions;

/** Which model is screened and how it is run. The fields come from the connector's description. */
final class ModelPage extends StudyPage {
  private static final KeyPath MODEL = KeyPath.of("model");
  private static final KeyPath READ = MODEL.then("read");

  ModelPage(StudyEditor editor, EditedStudy draft) {
    super(editor, draft, Topic.MODEL);
  }

  @Override
  Object shape(TomlText toml) {
    return List.of(toml.string(EditedStudy.CONNECTOR), assumesRandom(toml));
  }

  @Override
  void build(Composite parent, Fields fields, TomlText toml) {
    FormWidgets kit = fields.kit();
    Connectors connectors = ShortlistCore.service().connectors();
    Optional<Connector> connector = draft.connector();
    Composite model = kit.section(parent, EditorMessages.get("model.title"));
    Setting kind =
        Setting.of("connector", Setting.Type.TEXT, connector.map(Connector::description).orElse(""))
            .withChoices(connectors.ids().toArray(String[]::new))
            .required();
    fields.add(
        model,
        MODEL,
        kind,
        new CascadingValues(draft, this::switched),
        id -> connectors.find(id.toString()).map(Connector::label).orElse(id.toString()));
    connector.ifPresent(known -> fields.addModel(model, MODEL, known.settings()));

    Composite cell = kit.indented(model);
    kit.button(cell, EditorMessages.get("model.test"), () -> editor.perform(StudyActions::check))
        .setImage(Icons.CHECK.image());
    kit.help(cell, EditorMessages.get("model.testHelp"));

    fields.add(
        kit.section(parent, EditorMessages.get("model.runs")),
        MODEL,
        Keys.MODEL.stream()
            .filter(one -> !one.name().equals(kind.name()))
            .map(one -> "random".equals(one.name()) ? one.withDefault(assumesRandom(toml)) : one)
            .toList());
    fields.add(
        kit.section(parent, EditorMessages.get("model.study")),
        KeyPath.ROOT,
        List.of(Fields.named(Keys.TOP, "title")));
  }

  /** Choosing the method for deterministic models says that the model is one. */
  private static boolean assumesRandom(TomlText toml) {
    return Method.of(toml.string(KeyPath.of("method", "name")))
        .filter(Methods::impliesExactModel)
        .isEmpty();
  }

  /** Drops the keys of the old connector that the new one would reject. Undo brings them back. */
  private TomlText switched(TomlText toml, String id) {
    Optional<Connector> old = draft.connector();
    Optional<Connector> next = ShortlistCore.service().connectors().find(id);
    TomlText result = toml.with(EditedStudy.CONNECTOR, id);
    if (old.isEmpty() || next.isEmpty()) {
      return result;
    }
    result = pruned(result, MODEL, old.get().settings(), next.get().settings());
    if (toml.get(READ).orElse("") instanceof Map<?, ?> responses) {
      for (Object name : responses.keySet()) {
        KeyPath table = READ.then(String.valueOf(name));
        result = pruned(result, table, old.get().responseSettings(), next.get().responseSettings());
      }
    }
    return result;
  }

  private static TomlText pruned(
      TomlText toml, KeyPath table, List<Setting> old, List<Setting> next) {
    TomlText result = toml;
    for (Setting setting : old) {
      if (next.stream()
          .noneMatch(one -> one.name().equals(setting.name()) && one.type() == setting.type())) {
        result = result.without(table.then(setting.name()));
      }
    }
    return result;
  }
}
