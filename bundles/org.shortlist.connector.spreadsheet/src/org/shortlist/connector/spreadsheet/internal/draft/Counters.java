// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;

/** Finds the numbers that only count: periods, years, row numbers, an axis, or flags in a row. */
final class Counters {
  static final int LAST_YEAR = 2150;

  /** A label that is nothing but the name of a period or an index. */
  static final Pattern PERIOD =
      Pattern.compile(
          "(?iu)\\W*((fiscal|calendar|model|project|operating|projection|forecast|discount|time) )?"
              + "(years?|yrs?|quarters?|months?|weeks?|days?|hours?|periods?|cycles?|steps?|time|t|n|i|age"
              + "|no|nr|number|index|id|trials?|iterations?|runs?|años?|mes|periodos?|jahre?|monate?|années?|mois)"
              + "( ?(#|no|number|index|count(er)?|ending|\\(\\w+\\)))?\\W*");

  private static final int FIRST_YEAR = 1950;
  private static final int SHORTEST = 3;
  private static final int SHORTEST_AXIS = 6;

  /** Spacer columns and merged cells may lie between the cells of a row. */
  private static final int WIDEST_GAP = 3;

  private final Book book;
  private final Labels labels;
  private final Map<BookCell, String> reasons = new HashMap<>();
  private final List<Set<BookCell>> examined = List.of(new HashSet<>(), new HashSet<>());

  Counters(Book book, Labels labels) {
    this.book = book;
    this.labels = labels;
  }

  static boolean isYear(double number) {
    return number >= FIRST_YEAR && number <= LAST_YEAR && number == Math.rint(number);
  }

  /** Why a cell is no input, or empty. */
  String reason(BookCell cell) {
    for (int down = 0; down < 2; down++) {
      if (!examined.get(down).contains(cell)) {
        List<BookCell> line = line(cell, down);
        examined.get(down).addAll(line);
        examine(line, down == 1);
      }
    }
    return reasons.getOrDefault(cell, "");
  }

  /** The numbers in a row or a column with a cell, typed or calculated. */
  private List<BookCell> line(BookCell cell, int down) {
    Deque<BookCell> line = new ArrayDeque<>(List.of(cell));
    for (int way : new int[] {-1, 1}) {
      int gap = 0;
      for (int step = way; gap < WIDEST_GAP; step += way) {
        BookCell next =
            book.at(cell.sheet(), cell.row() + down * step, cell.column() + (1 - down) * step);
        if (next != null && !next.isFormula() && !next.isNumber()) {
          break;
        }
        gap = next == null ? gap + 1 : 0;
        if (next != null && way < 0) {
          line.addFirst(next);
        } else if (next != null) {
          line.addLast(next);
        }
      }
    }
    return List.copyOf(line);
  }

  private void examine(List<BookCell> line, boolean down) {
    for (int start = 0, end = 1; end < line.size(); start = end++) {
      double step = line.get(end).number() - line.get(start).number();
      while (end + 1 < line.size()
          && Math.abs(line.get(end + 1).number() - line.get(end).number() - step)
              < 1e-9 * Math.abs(step)) {
        end++;
      }
      List<BookCell> run = line.subList(start, end + 1);
      if (counts(run, step, down)) {
        run.forEach(
            cell ->
                reasons.put(
                    cell, isYear(cell.number()) ? InputKinds.CALENDAR : InputKinds.COUNTER));
      }
    }
    if (line.size() >= SHORTEST
        && line.stream().allMatch(cell -> isYear(cell.number()))
        && rises(line)) {
      line.forEach(cell -> reasons.put(cell, InputKinds.CALENDAR));
    }
    BookCell first = line.get(0);
    if (line.size() >= SHORTEST && (!down || !hasOwnLabels(line))) {
      String label = down ? labels.heading(first) : labels.beside(first);
      if (PERIOD.matcher(label).matches() && rises(line)) {
        line.forEach(cell -> reasons.putIfAbsent(cell, InputKinds.COUNTER));
      } else if (line.stream()
              .allMatch(
                  cell -> (cell.number() == 0 || cell.number() == 1) && !cell.look().percent())
          && label.matches("(?i).*\\b(flag|switch|indicator|on/off|dummy)s?\\b.*")) {
        line.forEach(cell -> reasons.putIfAbsent(cell, InputKinds.OPTION));
      }
    }
  }

  private boolean counts(List<BookCell> run, double step, boolean down) {
    BookCell first = run.get(0);
    if (first.look().percent() || !(Math.abs(step) > 0)) {
      return false;
    }
    if (run.stream().allMatch(cell -> isYear(cell.number()))) {
      return Math.abs(step) == 1 && (run.size() >= SHORTEST || !down)
          || run.size() >= SHORTEST && Math.abs(step) <= 10;
    }
    if (Math.abs(step) == 1) {
      boolean fromOne = step > 0 && Math.abs(first.number()) <= 1;
      boolean separate = down && hasOwnLabels(run);
      return run.size()
          >= (separate ? SHORTEST_AXIS : SHORTEST + 1) - (fromOne ? (separate ? 2 : 1) : 0);
    }
    boolean fromZero = first.number() == 0 || Math.abs(first.number() - step) < 1e-9;
    String label = down ? labels.heading(first) : labels.beside(first);
    return run.size() >= SHORTEST_AXIS
        && fromZero
        && (run.size() >= 2 * SHORTEST_AXIS
            || PERIOD.matcher(label).find() && label.length() < SHORTEST_AXIS);
  }

  private boolean hasOwnLabels(List<BookCell> column) {
    return column.stream().allMatch(cell -> labels.hasTextAtLeft(cell));
  }

  private static boolean rises(List<BookCell> line) {
    return IntStream.range(1, line.size())
            .allMatch(i -> !(line.get(i).number() < line.get(i - 1).number()))
        && line.get(line.size() - 1).number() > line.get(0).number();
  }
}
