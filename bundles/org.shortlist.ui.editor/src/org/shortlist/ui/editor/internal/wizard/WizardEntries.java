// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.field.Field;
import org.shortlist.ui.editor.internal.field.FormValues;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** What has been entered in a wizard's fields, until there is a study to hold it. */
final class WizardEntries implements FormValues {
  private final Map<KeyPath, Object> values = new HashMap<>();
  private final Supplier<Path> folder;
  private final Runnable changed;

  WizardEntries(Supplier<Path> folder, Runnable changed) {
    this.folder = folder;
    this.changed = changed;
  }

  @Override
  public Optional<Object> get(KeyPath path) {
    return values.containsKey(path) ? Optional.of(values.get(path)) : Optional.empty();
  }

  @Override
  public boolean set(KeyPath path, Optional<Object> value) {
    value.ifPresentOrElse(given -> values.put(path, given), () -> values.remove(path));
    changed.run();
    return true;
  }

  @Override
  public Path folder() {
    return folder.get();
  }

  void clear() {
    values.clear();
  }

  /** The keys of a table that have been given. */
  Settings of(KeyPath table, List<Setting> described) {
    Map<String, Object> given = new LinkedHashMap<>();
    described.forEach(
        one -> get(table.then(one.name())).ifPresent(value -> given.put(one.name(), value)));
    return new Settings(given);
  }

  /** The first key of a table that is missing or is not the number that it should be. */
  Optional<String> complaint(KeyPath table, List<Setting> described) {
    for (Setting setting : described) {
      KeyPath path = table.then(setting.name());
      Optional<Object> value = get(path);
      String label = Field.label(path, setting);
      if (value.isEmpty() && setting.isRequired()) {
        return Optional.of(EditorMessages.get("wizard.missing", label));
      }
      if (setting.type() == Setting.Type.INTEGER && !(value.orElse(0L) instanceof Long)) {
        return Optional.of(EditorMessages.get("wizard.integer", label));
      }
      if (setting.type() == Setting.Type.NUMBER && !(value.orElse(0L) instanceof Number)) {
        return Optional.of(EditorMessages.get("wizard.number", label));
      }
    }
    return Optional.empty();
  }
}
