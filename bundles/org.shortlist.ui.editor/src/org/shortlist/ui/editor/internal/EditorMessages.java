// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MessageCatalogue;

/** What this bundle says to users, from {@code messages.properties}. */
public final class EditorMessages {
  private static final MessageCatalogue CATALOGUE = new MessageCatalogue(EditorMessages.class);
  private static final Set<String> KEYS = CATALOGUE.keys();

  private EditorMessages() {}

  /** The message of a key, with its places filled in. */
  public static String get(String key, @Nullable Object... arguments) {
    return CATALOGUE.get(key, arguments);
  }

  /** A message that only some keys have, such as the label of a setting. */
  public static Optional<String> find(String key) {
    return KEYS.contains(key) ? Optional.of(CATALOGUE.get(key)) : Optional.empty();
  }
}
