// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.shortlist.engine.Level;

/**
 * Which rows are shown, and in what order. It never changes the table, whose order decides which
 * factors share a group.
 *
 * @param filter words that a row must all contain, in any case
 * @param column the column to sort by, or -1 for the table's order
 * @param descending whether the largest comes first
 */
public record RowSelection(String filter, int column, boolean descending) {
  /** Every row, in the table's order. */
  public static final RowSelection PLAIN = new RowSelection("", -1, false);

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /** Whether the rows are shown in another order than the table's. */
  public boolean isSorted() {
    return column >= 0;
  }

  /** This lens with another filter. */
  public RowSelection filtered(String words) {
    return new RowSelection(words, column, descending);
  }

  /** The lens after a click on a column's title: ascending, descending, then the table's order. */
  public RowSelection toggled(int clicked) {
    if (clicked != column) {
      return new RowSelection(filter, clicked, false);
    }
    return new RowSelection(filter, descending ? -1 : column, !descending);
  }

  /** The rows to show. */
  public List<Integer> rows(FactorSheet sheet) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<Integer> shown =
        filter.isBlank()
            ? sheet.allRows()
            : sheet.allRows().stream().filter(row -> holds(sheet.rows().get(row), words)).toList();
    if (!isSorted()) {
      return shown;
    }
    Comparator<Key> order = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
    return shown.stream()
        .map(row -> Key.of(row, sheet.cell(row, column)))
        .sorted(descending ? order.reversed() : order)
        .map(Key::row)
        .toList();
  }

  private static boolean holds(List<String> cells, List<String> words) {
    String text = String.join("\t", cells).toLowerCase(Locale.ROOT);
    return words.stream().allMatch(text::contains);
  }

  /** Numbers sort by size and before words, and {@code x2} before {@code x10}. */
  private record Key(int row, double number, String text) {
    static Key of(int row, String cell) {
      String padded =
          DIGITS
              .matcher(cell.toLowerCase(Locale.ROOT))
              .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
      return new Key(row, new Level(cell.replace(',', '.').replace("%", "")).number(), padded);
    }
  }
}
