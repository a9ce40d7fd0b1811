// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table.Row;

/**
 * A row that may be a table's header.
 *
 * @param row the row
 * @param missing the expected names that it lacks
 */
public record HeaderCandidate(Row row, List<String> missing) {
  /** How many rows at the top, not counting empty ones, may hold the header. */
  public static final int SEARCHED_ROWS = 100;

  private static final int MOST_LISTED = 8;
  private static final int LONGEST_LISTED = 40;

  /** The first of the rows that lacks the fewest expected names. */
  public static Optional<HeaderCandidate> among(List<Row> rows, List<String> expected) {
    Optional<HeaderCandidate> best = Optional.empty();
    for (Row row : rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS))) {
      Set<String> names = row.cells().stream().map(Cells::fold).collect(Collectors.toSet());
      List<String> missing =
          expected.stream().filter(name -> !names.contains(Cells.fold(name))).toList();
      if (best.isEmpty() || missing.size() < best.get().missing().size()) {
        best = Optional.of(new HeaderCandidate(row, missing));
      }
      if (missing.isEmpty()) {
        break;
      }
    }
    return best;
  }

  /** The error for a file with no rows. */
  public static InputException absent(Path file, List<String> expected) {

    return new InputException(
        Fault.inFile(
            file,
            0,
            TableMessages.get("headerCandidate.empty"),
            TableMessages.get(
                expected.isEmpty()
                    ? "headerCandidate.empty.remedy"
                    : "headerCandidate.empty.remedyWithNames",
                listed(expected))));
  }

  /**
   * Makes the table of this header and the rows below it.
   *
   * @throws InputException if an expected column is missing or is there twice
   */
  public ParsedRows over(
      List<Row> rows, Path file, List<String> expected, Dialect dialect, List<Fault> assumed)
      throws InputException {
    if (!missing.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              file,
              row.line(),
              TableMessages.get(
                  "headerCandidate.missingColumn", listed(missing), listed(row.cells())),
              TableMessages.get("headerCandidate.missingColumn.remedy", listed(expected))));
    }
    List<Fault> warnings = new ArrayList<>(assumed);
    warnings.addAll(repeats(file, expected));
    List<Row> body = rows.stream().filter(below -> below.line() > row.line()).toList();
    int width = body.stream().mapToInt(below -> below.cells().size()).max().orElse(0);
    List<String> names = new ArrayList<>(row.cells());
    while (names.size() < width) {
      names.add("");
    }
    return new ParsedRows(new Row(row.line(), names), body, dialect, warnings);
  }

  private List<Fault> repeats(Path file, List<String> expected) throws InputException {
    Set<String> needed = expected.stream().map(Cells::fold).collect(Collectors.toSet());
    Set<String> exact = new HashSet<>(expected);
    Set<String> seen = new HashSet<>();
    Set<String> seenExactly = new HashSet<>();
    List<Fault> warnings = new ArrayList<>();
    for (String name : row.cells()) {
      String folded = Cells.fold(name);
      boolean newExactly = seenExactly.add(name);
      if (seen.add(folded) || name.isEmpty()) {
        continue;
      }
      // Names such as x and X are two columns if the caller expects both.
      if (newExactly && exact.contains(name) && needed.size() < exact.size()) {
        continue;
      }
      Fault fault =
          Fault.inFile(
              file,
              row.line(),
              TableMessages.get("headerCandidate.duplicateColumn", name),
              TableMessages.get("headerCandidate.duplicateColumn.remedy"));
      if (needed.contains(folded)) {
        throw new InputException(fault);
      }
      if (warnings.size() < MOST_LISTED) {
        warnings.add(fault.asWarning());
      }
    }
    return warnings;
  }

  private static String listed(List<String> names) {
    return names.stream()
            .limit(MOST_LISTED)
            .map(
                name ->
                    name.length() > LONGEST_LISTED
                        ? name.substring(0, LONGEST_LISTED) + "..."
                        : name)
            .map(name -> '"' + name.replaceAll("\\p{Cntrl}", " ") + '"')
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }
}
