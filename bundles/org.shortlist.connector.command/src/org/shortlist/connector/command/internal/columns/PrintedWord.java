// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A word of an aligned table, or several that belong together.
 *
 * @param text without any quotation marks
 * @param start its first position in the line, with a tab stop at every eighth
 * @param end the position after its last
 */
record PrintedWord(String text, int start, int end, boolean quoted) {
  private static final int TAB_STOP = 8;

  static List<PrintedWord> of(String line) {
    List<PrintedWord> words = new ArrayList<>();
    int position = 0;
    for (int at = 0; at < line.length(); ) {
      char c = line.charAt(at);
      if (c <= ' ') {
        position += c == '\t' ? TAB_STOP - position % TAB_STOP : 1;
        at++;
        continue;
      }
      int closing = c == '"' ? line.indexOf('"', at + 1) : -1;
      boolean quoted = closing > 0 && endOfWord(line, closing) == closing + 1;
      int end = quoted ? closing + 1 : endOfWord(line, at);
      String text = quoted ? line.substring(at + 1, closing) : line.substring(at, end);
      words.add(new PrintedWord(text, position, position + end - at, quoted));
      position += end - at;
      at = end;
    }
    return words;
  }

  private static int endOfWord(String line, int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return end;
  }

  /** Joins each word to the one before it, where a test of the two says so. */
  static List<PrintedWord> joined(
      List<PrintedWord> words, BiPredicate<PrintedWord, PrintedWord> belong) {
    List<PrintedWord> joined = new ArrayList<>();
    for (PrintedWord word : words) {
      int last = joined.size() - 1;
      if (last >= 0
          && !word.quoted
          && !joined.get(last).quoted
          && belong.test(joined.get(last), word)) {
        PrintedWord before = joined.get(last);
        joined.set(
            last, new PrintedWord(before.text + " " + word.text, before.start, word.end, false));
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  /** Whether a single blank parts it from the next. */
  boolean adjoins(PrintedWord next) {
    return next.start - end == 1;
  }

  boolean overlaps(PrintedWord other) {
    return start < other.end && other.start < end;
  }

  static List<String> texts(List<PrintedWord> words) {
    return words.stream().map(PrintedWord::text).toList();
  }
}
