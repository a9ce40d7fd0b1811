// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MessageCatalogue;

/** What this bundle says to users, from {@code messages.properties}. */
public final class SpreadsheetMessages {
  private static final MessageCatalogue CATALOGUE = new MessageCatalogue(SpreadsheetMessages.class);

  private SpreadsheetMessages() {}

  /** The message of a key, with its places filled in. */
  public static String get(String key, @Nullable Object... arguments) {
    return CATALOGUE.get(key, arguments);
  }
}
