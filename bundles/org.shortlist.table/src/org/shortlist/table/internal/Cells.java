// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Tidies the text of cells. */
public final class Cells {
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private Cells() {}

  /** The text without what cannot be seen at its ends, no-break spaces included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Each text trimmed. */
  public static List<String> trim(List<String> texts) {
    return texts.stream().map(Cells::trim).toList();
  }

  /** A form in which names that differ only in case, or in how accents are stored, are equal. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    // Through upper case, so that ß becomes ss, and the Turkish dotted and dotless i both i.
    Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(c)));
    return folded.toString();
  }

  private static boolean isInvisible(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == ZERO_WIDTH_SPACE
        || c == BYTE_ORDER_MARK
        || c == DOS_END_OF_FILE;
  }
}
