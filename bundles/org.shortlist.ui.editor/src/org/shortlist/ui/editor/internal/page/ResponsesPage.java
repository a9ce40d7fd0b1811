// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Thresholds;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;
import org.shortlist.ui.internal.widgets.Controls;

/** The outputs that matter, how large a change in each matters, and where the model puts them. */
final class ResponsesPage extends StudyPage {
  private static final KeyPath RESPONSES = KeyPath.of("response");
  private static final KeyPath READ = KeyPath.of("model", "read");

  private final List<Label> sentences = new ArrayList<>();

  /**
   * The name under which each response's reading keys stand. It lags behind while a name that is
   * being typed is empty or another's.
   */
  private final List<String> readNames = new ArrayList<>();

  private List<String> names = List.of();
  private int generation;

  ResponsesPage(StudyEditor editor, EditedStudy draft) {
    super(editor, draft, Topic.RESPONSES);
  }

  @Override
  Object shape(TomlText toml) {
    // A name typed on this page must not rebuild the field that it is typed in.
    if (!names.equals(names(toml))) {
      names = names(toml);
      generation++;
    }
    return List.of(toml.string(EditedStudy.CONNECTOR), generation);
  }

  @Override
  void build(Composite parent, Fields fields, TomlText toml) {
    FormWidgets kit = fields.kit();
    sentences.clear();
    readNames.clear();
    readNames.addAll(names);
    kit.paragraph(parent, EditorMessages.get("responses.intro"));
    for (int index = 0; index < names.size(); index++) {
      String title =
          names.size() == 1
              ? EditorMessages.get("responses.only")
              : EditorMessages.get("responses.numbered", index + 1);
      response(kit.section(parent, title), fields, index);
    }
    kit.button(parent, EditorMessages.get("responses.add"), this::add);
  }

  @Override
  boolean refresh() {
    boolean resized = false;
    for (int index = 0; index < sentences.size(); index++) {
      resized |=
          Controls.setText(sentences.get(index), Thresholds.explain(draft, RESPONSES.then(index)));
    }
    return resized;
  }

  private void response(Composite body, Fields fields, int index) {
    FormWidgets kit = fields.kit();
    KeyPath response = RESPONSES.then(index);
    Setting name = Fields.named(Keys.RESPONSE, "name");
    fields.add(
        body,
        response,
        name,
        new CascadingValues(draft, (toml, typed) -> renamed(toml, fields, index, typed)),
        String::valueOf);
    fields.add(body, response, Keys.RESPONSE.stream().filter(one -> one != name).toList());
    Composite row = kit.rows(body);
    kit.label(row, EditorMessages.get("responses.means"));
    sentences.add(kit.paragraph(row, ""));
    List<Setting> reading = draft.connector().map(Connector::responseSettings).orElse(List.of());
    fields.addReading(body, READ.then(readNames.get(index)), reading);
    if (names.size() > 1) {
      kit.link(body, EditorMessages.get("responses.remove"), () -> remove(index));
    }
  }

  private TomlText renamed(TomlText toml, Fields fields, int index, String name) {
    TomlText result = toml.with(RESPONSES.then(index).then("name"), name);
    names = names(result);
    KeyPath from = READ.then(readNames.get(index));
    if (!name.isEmpty() && !readNames.contains(name)) {
      readNames.set(index, name);
      fields.move(from, READ.then(name));
      return result.get(READ.then(name)).isEmpty() ? result.renamed(from, name) : result;
    }
    return result;
  }

  private void add() {
    int number = names.size() + 1;
    while (names.contains("output" + number)) {
      number++;
    }
    Map<String, Object> table = Map.of("name", "output" + number);
    if (draft.edit(toml -> toml.withTable("response", table))) {
      reveal(RESPONSES.then(draft.toml().orElseThrow().length(RESPONSES) - 1).then("name"));
    }
  }

  private void remove(int index) {
    String name = readNames.get(index);
    boolean shared = readNames.indexOf(name) != readNames.lastIndexOf(name);
    draft.edit(
        toml -> (shared ? toml : toml.without(READ.then(name))).without(RESPONSES.then(index)));
  }

  private static List<String> names(TomlText toml) {
    return IntStream.range(0, toml.length(RESPONSES))
        .mapToObj(index -> toml.string(RESPONSES.then(index).then("name")))
        .toList();
  }
}
