// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;

/**
 * The iteration of circular references. A cell that is needed while it is under way stands for its
 * value of the round before, at first its saved one, so that no run depends on an earlier run.
 */
final class Circles {
  /** The rounds go on far beyond Excel's own limit of change, which would blur small effects. */
  private static final double SETTLED = 1e-13;

  /** Rounding may keep a circle from settling so far. After the last round, this is enough. */
  private static final double NEARLY_SETTLED = 1e-9;

  private static final int FEWEST_ROUNDS_ALLOWED = 1000;

  private static final int LISTED = 6;

  private final int mostRounds;
  private final Map<BookCell, ValueEval> previous = new HashMap<>();
  private final Map<BookCell, ValueEval> assumed = new LinkedHashMap<>();

  Circles(Book book) {
    mostRounds = Math.max(FEWEST_ROUNDS_ALLOWED, book.iteration().rounds());
  }

  /** The refusal of a circle that is not iterated. */
  static Uncalculable refusal(Book book, BookCell cell, List<BookCell> others) {
    String through =
        others.stream().limit(LISTED).map(book::address).collect(Collectors.joining(", "));
    return new Uncalculable(
        cell,
        SpreadsheetMessages.get(
            others.isEmpty() ? "circles.circular" : "circles.circularWith", through),
        SpreadsheetMessages.get("circles.circular.remedy"));
  }

  /** The value that a cell under way stands for in this round. */
  ValueEval assume(BookCell cell) {
    ValueEval start =
        cell.hasSavedValue() && !(cell.saved() instanceof ErrorEval)
            ? cell.saved()
            : NumberEval.ZERO;
    ValueEval value = previous.getOrDefault(cell, start);
    assumed.put(cell, value);
    return value;
  }

  /** Whether a value was assumed in this round. */
  boolean isOpen() {
    return !assumed.isEmpty();
  }

  /**
   * Ends a round, and says whether each cell came to the value that was assumed for it.
   *
   * @throws Uncalculable if not, and the round was the last
   */
  boolean close(int round, Function<BookCell, ValueEval> values) {
    Map<BookCell, ValueEval> used = new LinkedHashMap<>(assumed);
    assumed.clear();
    // A second round lets each cell of a circle learn what goes into the others.
    boolean settled = round > 1;
    for (Map.Entry<BookCell, ValueEval> entry : used.entrySet()) {
      ValueEval value = values.apply(entry.getKey());
      previous.put(entry.getKey(), value);
      if (!agree(entry.getValue(), value, round < mostRounds ? SETTLED : NEARLY_SETTLED)) {
        if (round >= mostRounds) {
          throw new Uncalculable(
              entry.getKey(),
              SpreadsheetMessages.get("circles.diverges", mostRounds),
              SpreadsheetMessages.get("circles.diverges.remedy"));
        }
        settled = false;
      }
    }
    return settled;
  }

  /** Starts from the saved values again. */
  void reset() {
    previous.clear();
    assumed.clear();
  }

  private static boolean agree(ValueEval a, ValueEval b, double tolerance) {
    if (a instanceof NumberEval x && b instanceof NumberEval y) {
      double size = Math.abs(y.getNumberValue());
      // A value that dies away never settles as a share of itself.
      return Math.abs(x.getNumberValue() - y.getNumberValue())
          <= tolerance * Math.max(size, tolerance);
    }
    if (a instanceof ValueGrid x && b instanceof ValueGrid y) {
      return x.hasShapeOf(y)
          && IntStream.range(0, (int) x.size()).allMatch(i -> agree(x.at(i), y.at(i), tolerance));
    }
    return Conversions.same(a, b);
  }
}
