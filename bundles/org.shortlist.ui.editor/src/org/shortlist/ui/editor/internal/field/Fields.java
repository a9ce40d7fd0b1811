// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Setting;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** The fields of one form, and the faults that belong to each. */
public final class Fields {
  private static final int ALWAYS_SHOWN = 3;

  private final FormWidgets kit;
  private final List<Field> fields = new ArrayList<>();
  private final FormValues values;

  /** The faults whose sections have been opened. The user may close them again. */
  private Set<String> opened = Set.of();

  /** A form with no fields yet. */
  public Fields(FormWidgets kit, FormValues values) {
    this.kit = kit;
    this.values = values;
  }

  /** The description of one of the study's own keys. */
  public static Setting named(List<Setting> settings, String name) {
    return settings.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  /** The maker of the form's other widgets. */
  public FormWidgets kit() {
    return kit;
  }

  /** Adds a field for each of some keys of a table. */
  public void add(Composite parent, KeyPath table, List<Setting> settings) {
    Composite rows = kit.rows(parent);
    settings.forEach(one -> fields.add(new Field(kit, rows, values, table.then(one.name()), one)));
  }

  /** Adds a field that stores its value, or words its choices, in a way of its own. */
  public void add(
      Composite parent,
      KeyPath table,
      Setting setting,
      FormValues store,
      Function<Object, String> choices) {
    fields.add(
        new Field(kit, kit.rows(parent), store, table.then(setting.name()), setting, choices));
  }

  /** Adds a connector's keys. The first few show, with any that are needed or in use. */
  public void addModel(Composite parent, KeyPath table, List<Setting> settings) {
    addFolded(parent, table, settings, ALWAYS_SHOWN, "field.more");
  }

  /** Adds a connector's keys for a response. Only those show that are needed or in use. */
  public void addReading(Composite parent, KeyPath table, List<Setting> settings) {
    addFolded(parent, table, settings, 0, "field.reading");
  }

  private void addFolded(
      Composite parent, KeyPath table, List<Setting> settings, int first, String title) {
    List<Setting> rest =
        settings.stream()
            .skip(first)
            .filter(one -> !one.isRequired() && values.get(table.then(one.name())).isEmpty())
            .toList();
    List<Setting> folded = rest.size() > 1 ? rest : List.of();
    if (folded.size() < settings.size()) {
      add(parent, table, settings.stream().filter(one -> !folded.contains(one)).toList());
    }
    if (!folded.isEmpty()) {
      String names =
          String.join(", ", folded.stream().limit(ALWAYS_SHOWN).map(Field::words).toList());
      add(
          kit.folding(
              parent,
              EditorMessages.get(title, folded.size() > ALWAYS_SHOWN ? names + ", ..." : names)),
          table,
          folded);
    }
  }

  /** Lets the fields of a table follow it to a new name. */
  public void move(KeyPath from, KeyPath to) {
    fields.forEach(field -> field.move(from, to));
  }

  /** Shows the study's values. */
  public void refresh() {
    fields.forEach(Field::refresh);
  }

  /**
   * Shows each fault at its field, opens the sections concerned, and tells whether the form must be
   * laid out again.
   */
  public boolean show(List<Fault> faults) {
    boolean resized = false;
    for (Field field : fields) {
      List<Fault> own = faults.stream().filter(fault -> owns(field, fault.key())).toList();
      resized |= field.show(own);
      if (!own.isEmpty() && !opened.containsAll(words(own))
          || faults.stream()
              .anyMatch(
                  fault ->
                      !opened.contains(Notice.words(fault))
                          && FormFault.concerns(fault, key(field)))) {
        unfold(field.control());
        resized = true;
      }
    }
    opened = words(faults);
    return resized;
  }

  private static Set<String> words(List<Fault> faults) {
    return faults.stream().map(Notice::words).collect(Collectors.toSet());
  }

  /** The field for a fault's dotted key. */
  public Optional<Field> find(String key) {
    return fields.stream().filter(field -> owns(field, key)).findFirst();
  }

  /** The field of a value. */
  public Optional<Field> at(KeyPath path) {
    return fields.stream().filter(field -> field.path().equals(path)).findFirst();
  }

  /** The value whose field has the focus. */
  public Optional<KeyPath> focused() {
    return fields.stream().filter(one -> one.control().isFocusControl()).map(Field::path).findAny();
  }

  /** Opens the folded sections around a control. */
  public static void unfold(Control control) {
    for (Composite above = control.getParent(); above != null; above = above.getParent()) {
      if (above instanceof ExpandableComposite section && !section.isExpanded()) {
        section.setExpanded(true);
      }
    }
  }

  private boolean owns(Field field, String key) {
    return (key + ".").startsWith(key(field) + ".");
  }

  /** A fault names a table of an array by its name if it has one, and else by its place. */
  private String key(Field field) {
    StringJoiner dotted = new StringJoiner(".");
    KeyPath path = KeyPath.ROOT;
    for (Object step : field.path().steps()) {
      path = path.then(step);
      dotted.add(
          (step instanceof Integer ? values.get(path.then("name")).orElse(step) : step).toString());
    }
    return dotted.toString();
  }
}
