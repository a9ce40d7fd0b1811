// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.field.FormValues;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;

/**
 * A field's store for a text whose change has consequences for other keys.
 *
 * @param draft the study
 * @param change makes the whole change, given the new text
 */
record CascadingValues(EditedStudy draft, BiFunction<TomlText, String, TomlText> change)
    implements FormValues {
  @Override
  public Optional<Object> get(KeyPath path) {
    return draft.get(path);
  }

  @Override
  public boolean set(KeyPath path, Optional<Object> value) {
    return draft.edit(toml -> change.apply(toml, value.orElse("").toString().strip()));
  }

  @Override
  public Path folder() {
    return draft.folder();
  }
}
