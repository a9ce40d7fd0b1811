// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names the cells of a table by their row and column, whatever sets them apart. */
final class TableRows {
  private static final Pattern START = Pattern.compile("(?i)from.*|f_?bus|source|origin");
  private static final Pattern END = Pattern.compile("(?i)to(?![a-z]{3}).*|t_?bus|target|dest.*");
  private static final Pattern TIME = Pattern.compile("(?i)(t|time|date|year|day|hour|month)\\b.*");

  /** In a table of names and values, the other columns only describe the value. */
  private static final Pattern NAME =
      Pattern.compile("(?i)(param(eter)?|variable)([ _]?(name|id))?|name|id|key");

  private static final Pattern VALUE =
      Pattern.compile("(?i)(nominal|default|initial|base)?[ _]?(value)?");

  private static final int MOST_COLUMNS_OF_A_CURVE = 3;

  private final NumberScan scan;
  private final Place table;
  private final List<String> headings = new ArrayList<>();
  private final boolean hasValueColumn;
  private final int nameColumn;
  private final boolean links;
  private final boolean firstNames;

  /** A heading may be empty. */
  TableRows(NumberScan scan, Place table, List<String> given) {
    this.scan = scan;
    for (String heading : given) {
      headings.add(heading.isEmpty() ? Vocabulary.unheaded(headings.size() + 1) : heading);
    }
    String first = headings.get(0);
    this.table = TIME.matcher(first).matches() ? table.key("time series") : table;
    links =
        given.size() > 2 && START.matcher(first).matches() && END.matcher(given.get(1)).matches();
    nameColumn =
        IntStream.range(0, headings.size())
            .filter(i -> NAME.matcher(headings.get(i)).matches())
            .findFirst()
            .orElse(0);
    hasValueColumn =
        NAME.matcher(headings.get(nameColumn)).matches()
            && headings.stream().anyMatch(VALUE.asMatchPredicate());
    firstNames = links || !Vocabulary.isQuantity(first);
  }

  /**
   * Adds a row. Cells past the last heading are a list under it.
   *
   * @param columns the heading of each cell
   * @param widths the width of each cell's right-aligned field, or 0
   */
  void add(List<Stretch> cells, IntUnaryOperator columns, IntUnaryOperator widths) {
    Place row = table.item();
    Stretch first = cells.get(nameColumn < cells.size() ? nameColumn : 0).unquoted();
    boolean named = !first.isNumber() || (firstNames && first.find(".") == first.end());
    if (named) {
      row.identify(
          "", links && cells.size() > 1 ? first + "-" + cells.get(1).unquoted() : first.text());
    }
    Map<Integer, Place> keys = new HashMap<>();
    for (int i = !named || nameColumn > 0 ? 0 : links ? 2 : 1; i < cells.size(); i++) {
      Stretch cell = cells.get(i).unquoted();
      int column = Math.min(columns.applyAsInt(i), headings.size() - 1);
      if (cell.isNumber()) {
        boolean aside = hasValueColumn && !VALUE.matcher(headings.get(column)).matches();
        Place key =
            keys.computeIfAbsent(
                column,
                at -> (aside ? row.key(Vocabulary.ABOUT_A_VALUE) : row).key(headings.get(at)));
        if (i == 0 && headings.size() <= MOST_COLUMNS_OF_A_CURVE) {
          key.markArgument();
        }
        scan.offer(key.item(), cells.get(i), widths.applyAsInt(i));
      } else if (!scan.passesOver(cell)
          && headings.get(column).regionMatches(true, 0, "unit", 0, "unit".length())) {
        row.measuredIn(cell.text());
      }
    }
  }
}
