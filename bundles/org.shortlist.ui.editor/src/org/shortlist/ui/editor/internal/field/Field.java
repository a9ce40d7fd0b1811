// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Setting;
import org.shortlist.text.internal.KeyWords;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.internal.widgets.Controls;

/** One key of a study in a form: its label, its value, its help, and what is wrong with it. */
public final class Field {
  private final FormValues values;

  private final boolean required;
  private final ValueWidget input;
  private final Notice notice;
  private KeyPath path;
  private Optional<Object> shown = Optional.empty();
  private boolean showing;

  /** Fills a row of a parent made by {@link FormWidgets#rows}. */
  public Field(
      FormWidgets kit, Composite parent, FormValues values, KeyPath path, Setting setting) {
    this(kit, parent, values, path, setting, Field::choiceLabel);
  }

  /** The same, with its own words for each choice. */
  public Field(
      FormWidgets kit,
      Composite parent,
      FormValues values,
      KeyPath path,
      Setting setting,
      Function<Object, String> choices) {
    this.values = values;
    this.path = path;
    required = setting.isRequired();
    boolean isFlag = setting.type() == Setting.Type.FLAG;
    boolean isBox = isFlag && setting.defaultValue().isPresent();
    String name = label(path, setting);
    Composite cell = kit.row(parent, isBox ? "" : EditorMessages.get("field.label", name));
    if (isBox) {
      input = new FlagInput(kit, cell, setting, name, this::store);
    } else if (isFlag || !setting.choices().isEmpty()) {
      input = new ChoiceInput(kit, cell, setting, choices, this::store);
    } else {
      input = new TextInput(kit, cell, setting, values::folder, this::store);
    }

    notice = new Notice(kit, cell);
    String help = help(setting);
    if (!help.isEmpty()) {
      kit.help(cell, help);
    }

    Controls.setName(input.control(), name);
    show(values.get(path));
  }

  /** Where its value stands in the study. */
  public KeyPath path() {
    return path;
  }

  /** Follows its table to a new name. */
  void move(KeyPath from, KeyPath to) {
    if (path.parent().equals(from)) {
      path = to.then(path.steps().get(from.steps().size()));
    }
  }

  /** The control in which the value is given. */
  public Control control() {
    return input.control();
  }

  /** Shows the study's value, unless it is the one that the user is typing. */
  public void refresh() {
    Optional<Object> value = values.get(path);
    if (!value.equals(shown)) {
      show(value);
    }
  }

  /** Shows what is wrong with the value, and tells whether that changed the field's size. */
  public boolean show(List<Fault> faults) {
    // The reader's words for a missing key are about the text, and repeat the help below.
    boolean missing = required && shown.isEmpty() && !faults.isEmpty();
    return notice.show(
        missing ? List.of(Fault.atKey("", EditorMessages.get("field.missing"), "")) : faults,
        values);
  }

  private void show(Optional<Object> value) {
    showing = true;
    shown = value;
    input.show(value);
    showing = false;
  }

  private void store() {
    if (showing) {
      return;
    }
    if (values.set(path, input.value())) {
      shown = values.get(path);
    } else {
      show(values.get(path));
    }
  }

  /** The study's own keys have labels of their own; a connector's are labelled by their names. */
  public static String label(KeyPath path, Setting setting) {
    String table = path.steps().size() == 1 ? "" : path.steps().get(0) + ".";
    String words = words(setting);
    return EditorMessages.find("label." + table + setting.name())
        .orElseGet(() -> words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
  }

  static String words(Setting setting) {
    return setting.name().replace('_', ' ');
  }

  private static String help(Setting setting) {
    String shape =
        switch (setting.type()) {
          case TEXT_LIST -> EditorMessages.get("field.list");
          case TEXT_MAP -> EditorMessages.get("field.map");
          default -> "";
        };
    return KeyWords.plain(setting.help() + " " + shape).strip();
  }

  private static String choiceLabel(Object choice) {
    if (choice instanceof Boolean flag) {
      return flag ? EditorMessages.get("field.yes") : EditorMessages.get("field.no");
    }
    return TypedValues.of(choice);
  }
}
