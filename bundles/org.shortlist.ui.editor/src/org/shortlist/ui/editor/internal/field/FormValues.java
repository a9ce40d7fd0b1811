// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.nio.file.Path;
import java.util.Optional;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** The study that a form's fields read and change. */
public interface FormValues {
  /** The value of a key, if the study gives one. */
  Optional<Object> get(KeyPath path);

  /**
   * Sets a key, or removes it so that its default applies.
   *
   * @return false if the study cannot be changed
   */
  boolean set(KeyPath path, Optional<Object> value);

  /** The folder against which the study's paths resolve. */
  Path folder();
}
