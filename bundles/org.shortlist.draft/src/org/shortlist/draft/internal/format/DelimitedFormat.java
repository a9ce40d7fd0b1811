// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.Optional;

/** A table whose cells are set apart by commas, semicolons or tabs. */
final class DelimitedFormat implements InputFormat {
  private static final String SEPARATORS = "\t;,";
  private static final int LINES_COMPARED = 20;

  @Override
  public String label() {
    return "table";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    List<String> lines = firstLines(sample);
    return ending.matches("[ct]sv")
        || (lines.size() > 2
            && lines.stream().noneMatch(line -> line.contains("=") || line.endsWith(";"))
            && separator(lines).filter(found -> found != '\t').isPresent());
  }

  @Override
  public void scan(NumberScan scan) {
    List<String> lines = firstLines(scan.text());
    // Titles may stand above the table, so the later lines decide.
    char separator =
        separator(lines)
            .or(() -> separator(lines.subList(lines.size() / 2, lines.size())))
            .orElse(',');
    List<String> headings = List.of();
    Optional<TableRows> table = Optional.empty();
    for (int at = 0; scan.continues(at); ) {
      Stretch line = Stretch.line(scan.text(), at);
      at = line.nextLine();
      if (line.trim().isEmpty() || line.trim().first() == '#') {
        continue;
      }
      List<Stretch> cells = line.cells(separator);
      if (table.isEmpty()
          && cells.stream()
              .map(Stretch::unquoted)
              .noneMatch(cell -> cell.isNumber() || scan.passesOver(cell))) {
        // The headings are the fullest line above the data.
        List<String> words = cells.stream().map(cell -> cell.unquoted().text()).toList();
        headings = filled(words) > filled(headings) ? words : headings;
        continue;
      }
      if (table.isEmpty()) {
        List<String> names =
            headings.size() < cells.size() - 1 || headings.isEmpty() ? unheaded(cells) : headings;
        table = Optional.of(new TableRows(scan, scan.root().key(scan.root().word()), names));
      }
      table.get().add(cells, column -> column, column -> 0);
    }
  }

  /** A name and one number are a key and its value; more numbers have only their positions. */
  private static List<String> unheaded(List<Stretch> cells) {
    boolean keyed =
        !cells.get(0).isNumber() && cells.stream().filter(Stretch::isNumber).count() == 1;
    return cells.stream().map(cell -> keyed && cell.isNumber() ? "value" : "").toList();
  }

  private static long filled(List<String> words) {
    return words.stream().filter(word -> !word.isEmpty()).count();
  }

  private static List<String> firstLines(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .limit(LINES_COMPARED)
        .toList();
  }

  /** The separator that divides every line, and all of them alike. */
  private static Optional<Character> separator(List<String> lines) {
    for (char separator : SEPARATORS.toCharArray()) {
      List<Integer> counts =
          lines.stream()
              .map(line -> new Stretch(line, 0, line.length()).cells(separator).size())
              .distinct()
              .toList();
      if (counts.size() == 1 && counts.get(0) > 1) {
        return Optional.of(separator);
      }
    }
    return Optional.empty();
  }
}
