// SPDX-License-Identifier: EPL-2.0
package org.shortlist.testing;

import java.util.Locale;
import java.util.concurrent.Callable;

/** Tries code as it would run in another country. */
public final class Locales {
  /** Turkish has both a decimal comma and letters whose case differs from ASCII's. */
  public static final String TURKISH = "tr-TR";

  public static final String GERMAN = "de-DE";

  private Locales() {}

  public static <T> T in(String tag, Callable<T> work) throws Exception {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      return work.call();
    } finally {
      Locale.setDefault(usual);
    }
  }
}
