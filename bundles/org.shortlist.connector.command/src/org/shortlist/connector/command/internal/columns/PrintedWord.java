package org.shortlist.connector.command.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word of an aligned table, or several that belong together.
 *
 * @param text without any quotation marks
 * @param start its first position in the line, with a tab stop at every eighth
 * @param end the position after its last
 */
record PrintedWord(String text, int start, int end, boolean quoted) {
  private static final int TAB_STOP = 8;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S+");

  static List<PrintedWord> of(String line) {
    List<PrintedWord> words = new ArrayList<>();
    int position = 0;
    int done = 0;
    for (Matcher word = WORD.matcher(line); word.find(); done = word.end()) {
      for (int i = done; i < word.start(); i++) {
        position += line.charAt(i) == '\t' ? TAB_STOP - position % TAB_STOP : 1;
      }
      boolean quoted = word.group(1) != null;
      int end = position + word.end() - word.start();
      words.add(new PrintedWord(word.group(quoted ? 1 : 0), position, end, quoted));
      position = end;
    }
    return words;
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
