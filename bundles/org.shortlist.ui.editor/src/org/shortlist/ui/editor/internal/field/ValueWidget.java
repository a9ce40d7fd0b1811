// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;

/** The widget in which a value is given. */
interface ValueWidget {
  /** The control that takes the focus. */
  Control control();

  /** Shows a value, or that the default applies. */
  void show(Optional<Object> value);

  /** What the user has entered; empty for the default. */
  Optional<Object> value();
}
