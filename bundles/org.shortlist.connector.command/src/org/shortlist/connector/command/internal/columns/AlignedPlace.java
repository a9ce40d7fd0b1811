// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The place of a column in a table whose cells are set apart by blanks. There a heading may be
 * several words and a cell may be blank, so counting words can land in the next column. A row is
 * read by position if all of it stands under the headings, and else by count if it has a cell for
 * each heading.
 */
final class AlignedPlace implements ColumnPlace {
  private static final Pattern OPEN_BRACKET = Pattern.compile("[(\\[][^)\\]]*$");
  private static final Pattern DATE = Pattern.compile("\\d+([-/.]\\d+){2}");

  private final List<Reading> readings = new ArrayList<>();
  private final Reading phrases;
  private final Reading singleWords;

  /** One way to group the header's words into headings, and those that fit the name. */
  private record Reading(List<PrintedWord> headings, List<Integer> found) {
    static Reading of(List<PrintedWord> headings, String name) {
      return new Reading(headings, ColumnPlace.matches(PrintedWord.texts(headings), name));
    }
  }

  private AlignedPlace(String header, String name) {
    List<PrintedWord> words = PrintedWord.of(header);
    List<PrintedWord> named = withNameJoined(words, name);
    phrases = Reading.of(PrintedWord.joined(words, PrintedWord::adjoins), name);
    readings.add(phrases);
    readings.add(Reading.of(PrintedWord.joined(named, AlignedPlace::isUnit), name));
    singleWords = Reading.of(named, name);
    readings.add(singleWords);
  }

  /** The place of a column under a line, if that has its heading. */
  static Optional<ColumnPlace> of(PrintedLine header, String name) {
    AlignedPlace place = new AlignedPlace(header.text(), name);
    return place.readings.stream().anyMatch(reading -> !reading.found().isEmpty())
        ? Optional.of(place)
        : Optional.empty();
  }

  private static boolean isUnit(PrintedWord before, PrintedWord word) {
    return word.text().startsWith("(")
        || word.text().startsWith("[")
        || OPEN_BRACKET.matcher(before.text()).find();
  }

  private static List<PrintedWord> withNameJoined(List<PrintedWord> words, String name) {
    int length = name.split(" ").length;
    List<PrintedWord> joined = new ArrayList<>(words);
    for (int i = 0; length > 1 && i + length <= joined.size(); i++) {
      List<PrintedWord> some = joined.subList(i, i + length);
      List<PrintedWord> one = PrintedWord.joined(some, (before, word) -> true);
      if (one.size() == 1 && one.get(0).text().equalsIgnoreCase(name)) {
        some.clear();
        some.addAll(one);
      }
    }
    return joined;
  }

  private Reading best() {
    return readings.stream().filter(each -> !each.found().isEmpty()).findFirst().orElse(phrases);
  }

  @Override
  public boolean isFirst() {
    return best().found().contains(0);
  }

  @Override
  public boolean isAmbiguous() {
    return best().found().size() > 1;
  }

  @Override
  public LabelledCell read(PrintedLine row) {
    List<PrintedWord> words = PrintedWord.of(row.text());
    List<PrintedWord> texts = withTextsJoined(words);
    String first = texts.isEmpty() ? "" : texts.get(0).text();
    Optional<List<String>> placed = byPosition(words);
    if (placed.isEmpty()) {
      return new LabelledCell(
          first, byRightEdge(words).or(() -> byCount(words)).or(() -> byCount(texts)));
    }
    List<String> cells = placed.get();
    int column = phrases.found().get(0);
    // A row with a gap that also ends early may have been printed unpadded, and have slid left.
    boolean certain =
        !cells.get(cells.size() - 1).isEmpty() || !cells.subList(0, column).contains("");
    return new LabelledCell(
        cells.get(0).isEmpty() && !hasRowName(words) ? "" : first,
        Optional.of(cells.get(column)).filter(any -> certain));
  }

  /** R parts its headings by one blank, as it does their words, but ends each number under one. */
  private Optional<String> byRightEdge(List<PrintedWord> words) {
    List<PrintedWord> headings = singleWords.headings();
    if (singleWords.found().size() != 1 || words.isEmpty()) {
      return Optional.empty();
    }
    int column = singleWords.found().get(0);
    PrintedWord heading = headings.get(column);
    boolean endsPhrase =
        column > 0
            && headings.get(column - 1).adjoins(heading)
            && endingAt(headings.get(column - 1), words).isEmpty();
    boolean linedUp =
        endingAt(headings.get(headings.size() - 1), words).isPresent()
            && words.stream()
                .skip(hasRowName(words) ? 1 : 0)
                .filter(word -> PrintedLine.isValue(word.text()))
                .allMatch(word -> endingAt(word, headings).isPresent());
    return endingAt(heading, words).filter(any -> linedUp && !endsPhrase).map(PrintedWord::text);
  }

  private static Optional<PrintedWord> endingAt(PrintedWord word, List<PrintedWord> others) {
    return others.stream().filter(other -> other.end() == word.end()).findFirst();
  }

  private static List<PrintedWord> withTextsJoined(List<PrintedWord> words) {
    return PrintedWord.joined(
        words,
        (before, word) ->
            before.adjoins(word)
                && !PrintedLine.isValue(before.text())
                && !PrintedLine.isValue(word.text()));
  }

  /** Whether a row starts left of all headings, as those of pandas and R do. */
  private boolean hasRowName(List<PrintedWord> words) {
    return words.get(0).end() < phrases.headings().get(0).start();
  }

  private Optional<String> byCount(List<PrintedWord> cells) {
    // R's write.table quotes its headings, and has none for its quoted row names.
    boolean rowNames =
        !cells.isEmpty()
            && cells.get(0).quoted()
            && cells.size() == phrases.headings().size() + 1
            && phrases.headings().stream().allMatch(PrintedWord::quoted);
    List<PrintedWord> named = rowNames ? cells.subList(1, cells.size()) : cells;
    return readings.stream()
        .filter(reading -> reading.headings().size() == named.size())
        .findFirst()
        .filter(reading -> reading.found().size() == 1)
        .map(reading -> named.get(reading.found().get(0)).text());
  }

  /** A cell for each heading, if every word of a row has its place. */
  private Optional<List<String>> byPosition(List<PrintedWord> words) {
    List<PrintedWord> headings = phrases.headings();
    if (phrases.found().size() != 1 || words.isEmpty() || headings.get(0).quoted()) {
      return Optional.empty();
    }
    String[] cells = new String[headings.size()];
    Arrays.fill(cells, "");
    int at = 0;
    int filled = -1;
    for (int i = 0; i < words.size(); i++) {
      PrintedWord word = words.get(i);
      while (at < headings.size() && headings.get(at).end() <= word.start()) {
        at++;
      }
      boolean under = at < headings.size() && headings.get(at).overlaps(word);
      if (under && at + 1 < headings.size() && headings.get(at + 1).overlaps(word)) {
        return Optional.empty();
      }
      if (under && at > filled) {
        filled = at;
        cells[at] = word.text();
      } else if (filled >= 0 && words.get(i - 1).adjoins(word) && !isNumber(cells[filled])) {
        cells[filled] += " " + word.text();
      } else if (filled >= 0 || word.end() >= headings.get(0).start()) {
        return Optional.empty();
      }
    }
    boolean shifted = hasRowName(words) && filled < headings.size() - 1;
    return shifted ? Optional.empty() : Optional.of(List.of(cells));
  }

  /** A date or time is a value too, but may be followed by more of its cell. */
  private static boolean isNumber(String cell) {
    return PrintedLine.isValue(cell) && !DATE.matcher(cell).matches();
  }
}
