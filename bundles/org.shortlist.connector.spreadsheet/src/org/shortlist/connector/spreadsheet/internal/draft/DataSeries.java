// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;

/**
 * Finds the rows and columns of inputs that hold one quantity over time, or a long list of data.
 */
public final class DataSeries {
  /** So many numbers under the headings of periods are a series. */
  private static final int SHORTEST_OVER_TIME = 4;

  /** So many in a column with no labels of their own are, too. */
  private static final int SHORTEST_UNLABELLED = 12;

  /** So many formulas or empty cells in a row end a series. */
  private static final int WIDEST_GAP = 4;

  private static final double ROUNDING = 5e-4;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i).*(\\b(19|20)\\d\\d|\\b(fy|cy|q|y|h|m|t|year|yr|month|week|period|day|quarter) ?'?\\d+|\\dq\\d).*|[-\\d.]+"
              + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\W*\\d*");

  private final Book book;
  private final Labels labels;
  private final Set<BookCell> free;
  private final List<List<BookCell>> found = new ArrayList<>();

  private DataSeries(Book book, Labels labels, Set<BookCell> free) {
    this.book = book;
    this.labels = labels;
    this.free = free;
  }

  /** The inputs in the order of the workbook, each alone or with the rest of its series. */
  public static List<List<BookCell>> group(
      Book book, Labels labels, InputRanges ranges, List<BookCell> inputs) {
    Set<BookCell> free = new LinkedHashSet<>(inputs);
    free.removeIf(cell -> ranges.needsWhole(cell) || !labels.definedName(cell).isEmpty());
    DataSeries series = new DataSeries(book, labels, free);
    series.gather(0, series::isOverTime);
    series.gather(1, series::isColumnOfData);
    series.gather(
        0, row -> row.size() >= SHORTEST_UNLABELLED && series.areAlike(row, labels::heading));
    Set<BookCell> grouped = series.found.stream().flatMap(List::stream).collect(Collectors.toSet());
    inputs.stream()
        .filter(cell -> !grouped.contains(cell))
        .forEach(cell -> series.found.add(List.of(cell)));
    series.found.sort(Comparator.comparing(cells -> cells.get(0).id()));
    return series.found;
  }

  /** Whether a series divides up a whole, as a schedule does, and so cannot be scaled. */
  public static boolean addsUpToOne(List<BookCell> series) {
    return series.size() > 1
        && series.stream().allMatch(cell -> cell.number() > 0)
        && Math.abs(series.stream().mapToDouble(BookCell::number).sum() - 1) < ROUNDING
        && (series.size() > SHORTEST_OVER_TIME + 1
            || series.stream().mapToDouble(BookCell::number).distinct().count() > 1);
  }

  /** Whether a heading names a period or is a number. */
  static boolean isPeriod(String heading) {
    return TIME.matcher(heading).matches();
  }

  private void gather(int down, Predicate<List<BookCell>> isSeries) {
    Set<BookCell> seen = new HashSet<>();
    for (BookCell start : List.copyOf(free)) {
      if (!seen.contains(start)) {
        List<BookCell> line = line(start, down);
        seen.addAll(line);
        if (line.size() >= SHORTEST_OVER_TIME && isSeries.test(line)) {
          found.add(line);
          line.forEach(free::remove);
        }
      }
    }
  }

  /** The inputs from a cell on. Zeros may lie between them, and a few formulas or empty cells. */
  private List<BookCell> line(BookCell start, int down) {
    List<BookCell> line = new ArrayList<>();
    for (int step = 0, gap = 0; gap < WIDEST_GAP; step++) {
      BookCell next =
          book.at(start.sheet(), start.row() + down * step, start.column() + (1 - down) * step);
      if (next != null && free.contains(next)) {
        line.add(next);
        gap = 0;
      } else if (next == null || next.isFormula()) {
        gap++;
      } else if (next.number() != 0) {
        break;
      }
    }
    return line;
  }

  private boolean isOverTime(List<BookCell> row) {
    return 2 * row.stream().map(labels::heading).distinct().filter(DataSeries::isPeriod).count()
        > row.size();
  }

  private boolean isColumnOfData(List<BookCell> column) {
    if (column.stream().map(labels::beside).distinct().filter(DataSeries::isPeriod).count()
        == column.size()) {
      return true;
    }
    boolean keyed =
        column.stream()
            .allMatch(cell -> labels.beside(cell).isEmpty() && !labels.key(cell).isEmpty());
    return (keyed || column.size() >= SHORTEST_UNLABELLED) && areAlike(column, labels::beside);
  }

  /** Whether most cells have no label, or labels that differ only in a number. */
  private boolean areAlike(List<BookCell> cells, Function<BookCell, String> label) {
    Map<String, Long> counts =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> label.apply(cell).replaceAll("\\d+", ""), Collectors.counting()));
    return 2 * Collections.max(counts.values()) > cells.size();
  }
}
