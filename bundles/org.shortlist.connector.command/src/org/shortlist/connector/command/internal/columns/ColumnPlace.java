// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a column stands, as one row of headings says. */
public interface ColumnPlace {
  /** A unit in brackets at the end of a heading. */
  Pattern UNIT = Pattern.compile("\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\])$");

  /**
   * What a line has for the column.
   *
   * @param label its first cell, which may name it
   * @param cell which may be empty; none if it cannot be told with certainty
   */
  record LabelledCell(String label, Optional<String> cell) {}

  LabelledCell read(PrintedLine row);

  /** Whether the column is the table's first. */
  boolean isFirst();

  /** Whether several headings fit the name equally well. */
  boolean isAmbiguous();

  /** The headings that fit a name best: as it is, else in any case, else without their units. */
  static List<Integer> matches(List<String> headings, String name) {
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            heading -> fold(heading).equals(fold(name)),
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

  /** A text in no case. Upper case is used, in which ß and SS are the same. */
  static String fold(String text) {
    return text.toUpperCase(Locale.ROOT);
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
    public LabelledCell read(PrintedLine row) {
      int first = row.text().stripLeading().startsWith("|") ? 1 : 0;
      return new LabelledCell(row.cell(first), Optional.of(row.cell(index)));
    }

    @Override
    public boolean isFirst() {
      return index == 0;
    }
  }
}
