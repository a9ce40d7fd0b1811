package org.shortlist.connector.command.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a column stands, as one row of headings says. */
public interface ColumnPlace {
  /** A unit in brackets at the end of a heading. */
  Pattern UNIT = Pattern.compile("\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\])$");

  /** A row's cell in the column, which may be empty; none if that cannot be told with certainty. */
  Optional<String> cell(PrintedLine row);

  /** A row's first cell, which may name it. */
  String label(PrintedLine row);

  /** Whether the column is the table's first. */
  boolean isFirst();

  /** Whether several headings fit the name equally well. */
  boolean isAmbiguous();

  /** The headings that fit a name best: as it is, else in any case, else without their units. */
  static List<Integer> matches(List<String> headings, String name) {
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            name::equalsIgnoreCase,
            heading -> UNIT.matcher(heading).replaceFirst("").equals(name));
    return tests.stream()
        .map(
            test ->
                IntStream.range(0, headings.size())
                    .filter(i -> test.test(headings.get(i)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The place of a column among separated cells, if the line has its heading. */
  static Optional<ColumnPlace> amongCells(PrintedLine header, String name) {
    List<Integer> found = matches(header.cells(), name);
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new ByIndex(found.get(0), found.size() > 1));
  }

  /** The place of a column whose cells are set apart by a separator. */
  record ByIndex(int index, boolean isAmbiguous) implements ColumnPlace {
    @Override
    public Optional<String> cell(PrintedLine row) {
      return Optional.of(index < row.cells().size() ? row.cells().get(index) : "");
    }

    @Override
    public String label(PrintedLine row) {
      int first = row.text().stripLeading().startsWith("|") ? 1 : 0;
      return row.cells().size() > first ? row.cells().get(first) : "";
    }

    @Override
    public boolean isFirst() {
      return index == 0;
    }
  }
}
