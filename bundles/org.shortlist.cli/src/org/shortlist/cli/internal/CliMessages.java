// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MessageCatalogue;

/**
 * What this bundle says to users, from {@code messages.properties}. An instance gives picocli the
 * messages that annotations name.
 */
final class CliMessages extends ResourceBundle {
  private static final MessageCatalogue CATALOGUE = new MessageCatalogue(CliMessages.class);
  private static final Set<String> KEYS = CATALOGUE.keys();

  /** The message of a key, with its places filled in. */
  static String get(String key, @Nullable Object... arguments) {
    return CATALOGUE.get(key, arguments);
  }

  @Override
  protected @Nullable Object handleGetObject(@Nullable String key) {
    return key != null && KEYS.contains(key) ? CATALOGUE.get(key) : null;
  }

  @Override
  @NonNullByDefault({})
  public Enumeration<String> getKeys() {
    return Collections.enumeration(KEYS);
  }
}
