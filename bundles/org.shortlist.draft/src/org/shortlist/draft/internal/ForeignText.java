// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/**
 * Text in a code page that is not Western, such as GBK, Shift JIS or Cyrillic. Its bytes do not say
 * which, and a template must mean the same on every machine, so its words make no names.
 */
final class ForeignText {
  /** The letter that stands for each byte of such a word. */
  private static final char UNKNOWN = 'ǂ';

  /** Western words never have this many accents in a row, even with a second byte between them. */
  private static final Pattern RUN =
      Pattern.compile("\\P{ASCII}{4}|\\P{ASCII}[@-~]\\P{ASCII}{2}|\\P{ASCII}{3}[@-~]");

  private ForeignText() {}

  /** Whether a text that was read in some charset is of this kind. */
  static boolean isOne(String text, Charset charset) {
    return !charset.name().startsWith("UTF") && RUN.matcher(text).find();
  }

  /** A text of the same length, in which no second byte of a letter can pass for a bracket. */
  static String masked(String text) {
    char[] letters = text.toCharArray();
    boolean second = false;
    for (int i = 0; i < letters.length; i++) {
      boolean foreign = letters[i] > Byte.MAX_VALUE || (second && letters[i] >= '@');
      second = foreign && !second;
      letters[i] = foreign ? UNKNOWN : letters[i];
    }
    return new String(letters);
  }

  /** Whether a part of a masked text has none of the unknown letters. */
  static boolean isReadable(String part) {
    return part.indexOf(UNKNOWN) < 0;
  }
}
