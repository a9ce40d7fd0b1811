// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.draft.internal.format.Stretch;

/**
 * Where a number stands in a table of output.
 *
 * @param heading that of its column
 * @param row the first cell of its row
 * @param hasNamedRow whether that cell is a word
 */
record TableCell(String heading, String row, boolean hasNamedRow) {
  /** The ways in which a line may be divided into cells. */
  static final List<Function<Stretch, List<Stretch>>> DIVISIONS =
      List.of(
          line -> line.cells('\t'),
          line -> line.cells(';'),
          line -> line.cells(','),
          line -> line.words("|"));

  /** The lines without numbers, such as rules and units, that may follow the headings. */
  static final int MOST_LINES_BETWEEN = 3;

  /** The cell that a number fills; empty if its line is no row under headings. */
  static Optional<TableCell> of(Stretch number) {
    Stretch line = Stretch.lineAt(number.all(), number.start());
    for (Function<Stretch, List<Stretch>> division : DIVISIONS) {
      List<Stretch> cells = division.apply(line);
      int column = cells.stream().map(Stretch::unquoted).toList().indexOf(number);
      if (column >= 0 && cells.size() > 1 && !line.text().contains("=")) {
        Stretch first = cells.get(0).unquoted();
        Optional<String> heading = headings(line, cells.size(), column, division);
        if (heading.isPresent()) {
          return Optional.of(new TableCell(heading.get(), first.text(), !first.isNumber()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> headings(
      Stretch row, int count, int column, Function<Stretch, List<Stretch>> division) {
    int between = 0;
    for (Stretch line = row; line.start() > 0 && between <= MOST_LINES_BETWEEN; ) {
      line = line.previousLine();
      List<Stretch> cells = division.apply(unmarked(line));
      String cell = cells.size() == count ? cells.get(column).unquoted().text() : "";
      if (cells.size() == count
          && cells.stream().noneMatch(Stretch::isNumber)
          && cell.matches("[^(\\[]*\\p{L}.*")) {
        return Optional.of(cell)
            .filter(any -> cells.stream().noneMatch(one -> one.text().endsWith(":")));
      }
      between +=
          cells.size() == count && cells.stream().anyMatch(one -> one.unquoted().isNumber())
              ? 0
              : 1;
    }
    return Optional.empty();
  }

  /** A line without the sign that marks it as a comment. */
  static Stretch unmarked(Stretch line) {
    return line.at(line.start()) == '#' ? line.from(line.start() + 1) : line;
  }

  /** Words for the response. */
  String name() {
    return hasNamedRow ? row + " " + heading : heading;
  }

  Map<String, Object> inColumn() {
    return Map.of(CommandKeys.COLUMN, heading);
  }

  Map<String, Object> inRow() {
    return Map.of(CommandKeys.COLUMN, heading, CommandKeys.ROW, row);
  }
}
