// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MessageCatalogue;

/** What this bundle says to users, from {@code messages.properties}. */
public final class UiMessages {
  private static final MessageCatalogue CATALOGUE = new MessageCatalogue(UiMessages.class);

  private UiMessages() {}

  /** The message of a key, with its places filled in. */
  public static String get(String key, @Nullable Object... arguments) {
    return CATALOGUE.get(key, arguments);
  }
}
