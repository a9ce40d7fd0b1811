// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings of a table that is aligned with spaces or tabs.
 *
 * @param starts the position in its line at which each heading starts
 * @param ends the position at which each ends
 * @param tabbed whether tabs set the headings apart
 */
record AlignedHeadings(
    List<String> names, List<Integer> starts, List<Integer> ends, boolean tabbed) {
  private static final Pattern RULE = Pattern.compile("[-=]{2,}+([ \\t]++[-=]{2,}+)++");
  private static final Pattern UNITS =
      Pattern.compile("([(\\[]\\S*+\\s*+)++|(?i:(:units|units:)[\\s,].*)");
  private static final Pattern GAP = Pattern.compile("\\S( {2}| *\\t)\\s*\\S");
  private static final Pattern CAPTION = Pattern.compile("(?i)(format|columns|fields): +");
  private static final String MARKS = "#;!%*/@|";
  private static final int MOST_LINES = 3;

  /**
   * The headings for a row, among the lines without data before it.
   *
   * @param above those lines, the nearest last
   */
  static Optional<AlignedHeadings> find(List<Stretch> above, List<Stretch> row) {
    for (int i = above.size() - 1; i >= 0; i--) {
      Stretch line = above.get(i);
      Stretch text = unmarked(line);
      if (RULE.matcher(text.text()).matches() && i > 0 && !line.startsWith("-- ")) {
        return Optional.of(ruled(above.subList(Math.max(0, i - MOST_LINES), i), line));
      }
      if (!isUnits(text) && heads(line, row)) {
        List<Stretch> words = text.words(",");
        boolean tabs = text.find("\t") < text.end();
        return of(line, words.size() == row.size() ? words : phrases(text, row), tabs)
            .fittedTo(row);
      }
    }
    return Optional.empty();
  }

  /**
   * These as the headings of a row. If they start to the right of its name, counting from the left
   * would shift them: they head the other cells if there is one for each, and else none.
   */
  private Optional<AlignedHeadings> fittedTo(List<Stretch> row) {
    Stretch name = row.get(0);
    int nameEnd = name.end() - Stretch.lineAt(name.all(), name.start()).start();
    if (tabbed || names.size() >= row.size() || name.isNumber() || starts.get(0) < nameEnd) {
      return Optional.of(this);
    }
    return names.size() + 1 == row.size()
        ? Optional.of(
            new AlignedHeadings(before("", names), before(0, starts), before(nameEnd, ends), false))
        : Optional.empty();
  }

  private static <T> List<T> before(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static boolean isUnits(Stretch text) {
    List<Stretch> words = text.words("");
    return UNITS.matcher(text.text()).matches()
        || 2
                * words.stream()
                    .filter(word -> word.find("/%") < word.end() || word.text().equals("-"))
                    .count()
            > words.size();
  }

  /** Prose above a row is no heading, and neither is a setting that has a word for its value. */
  private static boolean heads(Stretch line, List<Stretch> row) {
    Stretch text = unmarked(line);
    List<Stretch> words = text.words(",");
    if (words.size() < 2
        || text.find("=") < text.end()
        || words.stream().anyMatch(Stretch::isNumber)
        || (text.first() == '-' && !text.startsWith("---"))) {
      return false;
    }
    if (2 * words.stream().filter(word -> word.text().chars().anyMatch(Character::isLetter)).count()
        <= words.size()) {
      return false;
    }
    long numbers = row.stream().filter(Stretch::isNumber).count();
    boolean alike = words.size() == row.size() || phrases(text, row).size() == row.size();
    boolean marked = text.start() > line.trim().start();
    boolean spaced = GAP.matcher(text.text()).find();
    return (alike && numbers > 1 && (spaced || !marked || numbers >= row.size() - 1))
        || (marked && spaced && isColumned(text))
        || line.first() == '@';
  }

  /** Whether most of a line's words stand well apart, as they do not in a sentence. */
  private static boolean isColumned(Stretch text) {
    return 2 * phrases(text, List.of()).size() > text.words("").size() && text.last() != '.';
  }

  /** Words with a single space between them are one heading, unless that leaves too few. */
  private static List<Stretch> phrases(Stretch text, List<Stretch> row) {
    List<Stretch> phrases = new ArrayList<>();
    List<Stretch> words = text.words("");
    for (Stretch word : words) {
      int last = phrases.size() - 1;
      if (last >= 0
          && phrases.get(last).end() + 1 == word.start()
          && text.at(word.start() - 1) == ' ') {
        phrases.set(last, new Stretch(text.all(), phrases.get(last).start(), word.end()));
      } else {
        phrases.add(word);
      }
    }
    return phrases.size() < row.size() && words.size() <= row.size() ? words : phrases;
  }

  private static AlignedHeadings of(Stretch line, List<Stretch> words, boolean tabbed) {
    return new AlignedHeadings(
        words.stream().map(word -> word.unquoted().text()).toList(),
        words.stream().map(word -> word.start() - line.start()).toList(),
        words.stream().map(word -> word.end() - line.start()).toList(),
        tabbed);
  }

  /** Headings on one line or several, above a rule with a stroke for each column. */
  private static AlignedHeadings ruled(List<Stretch> lines, Stretch rule) {
    AlignedHeadings strokes = of(rule, unmarked(rule).words(""), false);
    List<String> names = new ArrayList<>(strokes.names.stream().map(any -> "").toList());
    for (Stretch line : lines) {
      for (Stretch word : unmarked(line).words("")) {
        int column = strokes.over(word.start() - line.start(), word.end() - line.start());
        names.set(column, (names.get(column) + " " + word).strip());
      }
    }
    return new AlignedHeadings(names, strokes.starts, strokes.ends, false);
  }

  private static Stretch unmarked(Stretch line) {
    Stretch text = line.trim();
    while (!text.isEmpty() && MARKS.indexOf(text.first()) >= 0) {
      text = text.from(text.start() + 1).trim();
    }
    Matcher caption = CAPTION.matcher(text.text());
    return caption.lookingAt() ? text.from(text.start() + caption.end()) : text;
  }

  /** The column of one of a line's cells: by order if none is missing, and else by position. */
  int column(Stretch line, List<Stretch> cells, int index) {
    Stretch cell = cells.get(index);
    if (cells.size() >= names.size()) {
      return index;
    }
    if (tabbed) {
      return Math.max(
          index, line.from(cells.get(0).start()).until(cell.start()).cells('\t').size() - 1);
    }
    return Math.max(index, over(cell.start() - line.start(), cell.end() - line.start()));
  }

  /** Whether single spaces set all the headings apart, as they do the words of a sentence. */
  boolean isProse() {
    return !tabbed
        && IntStream.range(1, starts.size()).allMatch(i -> starts.get(i) == ends.get(i - 1) + 1);
  }

  /** Whether a cell starts where its heading does, so that its column is aligned to the left. */
  boolean startsLevel(Stretch line, Stretch cell) {
    return starts.contains(cell.start() - line.start());
  }

  /** Whether a cell ends where its heading does, in a table whose columns have one width. */
  boolean isFlushRight(Stretch line, Stretch cell) {
    return !tabbed
        && ends.size() > 2
        && ends.contains(cell.end() - line.start())
        && IntStream.range(1, ends.size())
                .map(i -> ends.get(i) - ends.get(i - 1))
                .distinct()
                .count()
            <= ends.size() / 3;
  }

  /** The heading that overlaps a span the most, or is nearest to it. */
  private int over(int start, int end) {
    int best = 0;
    for (int i = 1; i < starts.size(); i++) {
      best = overlap(i, start, end) > overlap(best, start, end) ? i : best;
    }
    return best;
  }

  private int overlap(int column, int start, int end) {
    return Math.min(end, ends.get(column)) - Math.max(start, starts.get(column));
  }
}
