// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MessageCatalogue;

/** What this bundle says to users, from {@code messages.properties}. */
public final class ReportMessages {
  private static final MessageCatalogue CATALOGUE = new MessageCatalogue(ReportMessages.class);

  private ReportMessages() {}

  /** The message of a key, with its places filled in. */
  public static String get(String key, @Nullable Object... arguments) {
    return CATALOGUE.get(key, arguments);
  }
}
