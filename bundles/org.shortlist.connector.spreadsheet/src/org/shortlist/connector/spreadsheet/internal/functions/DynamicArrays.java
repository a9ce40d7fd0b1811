// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that make, pick from, sort and reshape arrays. */
final class DynamicArrays {
  /** Stands for #CALC!, Excel's error for an empty array. */
  private static final ErrorEval EMPTY = ErrorEval.VALUE_INVALID;

  private DynamicArrays() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "SEQUENCE", "V", DynamicArrays::sequence);
    // The compiler puts the uniform draws first.
    define(all, "RANDARRAY", "DVV", DynamicArrays::random);
    define(all, "FILTER", "A", DynamicArrays::filter);
    define(all, "SORT", "AAAV", DynamicArrays::sort);
    define(all, "SORTBY", "AAV", DynamicArrays::sortBy);
    define(all, "UNIQUE", "AVV", DynamicArrays::unique);
    define(all, "TAKE", "WVV", x -> cut(x, true));
    define(all, "DROP", "AVV", x -> cut(x, false));
    define(all, "CHOOSEROWS", "A", x -> chosen(x, false));
    define(all, "CHOOSECOLS", "A", x -> chosen(x, true));
    define(all, "VSTACK", "A", x -> stacked(x, false));
    define(all, "HSTACK", "A", x -> stacked(x, true));
    define(all, "TOCOL", "AVV", DynamicArrays::column);
    define(all, "TOROW", "AVV", x -> ValueArray.transposed(column(x)));
    define(all, "WRAPROWS", "AVV", DynamicArrays::wrapped);
    define(all, "WRAPCOLS", "AVV", x -> ValueArray.transposed(wrapped(x)));
    define(all, "EXPAND", "AVVV", DynamicArrays::expanded);
  }

  private static int size(ValueEval[] x, int index) throws ErrorResult {
    int size = Conversions.isGiven(x, index) ? Conversions.integer(x[index]) : 1;
    ErrorResult.require(size > 0, EMPTY);
    return size;
  }

  private static ValueEval sequence(ValueEval[] x) throws ErrorResult {
    int width = size(x, 1);
    double start = Conversions.optional(x, 2, 1);
    double step = Conversions.optional(x, 3, 1);
    return ValueArray.of(
        size(x, 0), width, (r, c) -> Conversions.of(start + (r * width + c) * step));
  }

  private static ValueEval random(ValueEval[] x) throws ErrorResult {
    ValueGrid draws = Conversions.grid(x[0]);
    double low = Conversions.optional(x, 3, 0);
    double high = Conversions.optional(x, 4, 1);
    boolean whole = Conversions.isSet(x, 5);
    ErrorResult.require(
        low <= high && (!whole || low == Math.rint(low) && high == Math.rint(high)),
        ErrorEval.VALUE_INVALID);
    return ValueArray.of(
        size(x, 1),
        size(x, 2),
        (row, column) -> {
          double uniform = Conversions.number(draws.at(row, column));
          return Conversions.of(
              low + (whole ? Math.floor(uniform * (high - low + 1)) : uniform * (high - low)));
        });
  }

  /** Lets what works on rows work on columns. */
  private static ValueGrid turned(ValueGrid grid, boolean turn) {
    return turn ? ValueArray.transposed(grid) : grid;
  }

  private static ValueGrid rows(ValueGrid grid, List<Integer> rows) throws ErrorResult {
    ErrorResult.require(!rows.isEmpty(), EMPTY);
    return ValueArray.of(
        rows.size(), grid.width(), (row, column) -> grid.at(rows.get(row), column));
  }

  private static ValueEval filter(ValueEval[] x) throws ErrorResult {
    ValueGrid grid = Conversions.grid(x[0]);
    ValueGrid wanted = Conversions.grid(x[1]);
    boolean byColumn = isAcross(grid, wanted);
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      if (Conversions.isTrue(wanted.at(i))) {
        kept.add(i);
      }
    }
    return kept.isEmpty() && Conversions.isGiven(x, 2)
        ? x[2]
        : turned(rows(turned(grid, byColumn), kept), byColumn);
  }

  /** Whether a line has an element for each column of a grid, and not for each row. */
  private static boolean isAcross(ValueGrid grid, ValueGrid line) throws ErrorResult {
    boolean down = line.width() == 1 && line.height() == grid.height();
    ErrorResult.require(
        down || line.height() == 1 && line.width() == grid.width(), ErrorEval.VALUE_INVALID);
    return !down;
  }

  private static ValueEval sort(ValueEval[] x) throws ErrorResult {
    boolean byColumn = Conversions.isSet(x, 3);
    ValueGrid grid = turned(Conversions.grid(x[0]), byColumn);
    ValueGrid keys = Conversions.grid(Conversions.isGiven(x, 1) ? x[1] : Conversions.of(1));
    ValueGrid orders = Conversions.grid(Conversions.isGiven(x, 2) ? x[2] : Conversions.of(1));
    ErrorResult.require(
        orders.size() == 1 || orders.size() == keys.size(), ErrorEval.VALUE_INVALID);
    Comparator<Integer> order = (a, b) -> 0;
    for (int i = 0; i < keys.size(); i++) {
      int key = Conversions.integer(keys.at(i)) - 1;
      ErrorResult.require(key >= 0 && key < grid.width(), ErrorEval.VALUE_INVALID);
      ValueEval direction = orders.at(orders.size() == 1 ? 0 : i);
      order =
          order.thenComparing(
              by(grid.part(0, key, grid.height(), 1), Conversions.number(direction)));
    }
    return turned(sorted(grid, order), byColumn);
  }

  private static ValueEval sortBy(ValueEval[] x) throws ErrorResult {
    ValueGrid grid = Conversions.grid(x[0]);
    boolean byColumn = isAcross(grid, Conversions.grid(x[1]));
    Comparator<Integer> order = (a, b) -> 0;
    for (int i = 1; i < x.length; i += 2) {
      ValueGrid key = Conversions.grid(x[i]);
      ErrorResult.require(isAcross(grid, key) == byColumn, ErrorEval.VALUE_INVALID);
      order = order.thenComparing(by(key, Conversions.optional(x, i + 1, 1)));
    }
    return turned(sorted(turned(grid, byColumn), order), byColumn);
  }

  /** Blanks come last in either direction. */
  private static Comparator<Integer> by(ValueGrid key, double direction) throws ErrorResult {
    ErrorResult.require(Math.abs(direction) == 1, ErrorEval.VALUE_INVALID);
    return (a, b) -> {
      boolean blank = Conversions.isEmpty(key.at(a)) || Conversions.isEmpty(key.at(b));
      return (blank ? 1 : (int) direction) * ValueOrder.exact(key.at(a), key.at(b));
    };
  }

  private static ValueGrid sorted(ValueGrid grid, Comparator<Integer> order) throws ErrorResult {
    return rows(grid, IntStream.range(0, grid.height()).boxed().sorted(order).toList());
  }

  private static ValueEval unique(ValueEval[] x) throws ErrorResult {
    boolean byColumn = Conversions.isSet(x, 1);
    boolean onlyOnce = Conversions.isSet(x, 2);
    ValueGrid grid = turned(Conversions.grid(x[0]), byColumn);
    Comparator<Integer> order = (a, b) -> 0;
    for (int column = 0; column < grid.width(); column++) {
      order = order.thenComparing(by(grid.part(0, column, grid.height(), 1), 1));
    }
    Map<Integer, Integer> counts = new TreeMap<>(order);
    for (int row = 0; row < grid.height(); row++) {
      counts.merge(row, 1, Integer::sum);
    }
    counts.values().removeIf(count -> onlyOnce && count > 1);
    return turned(rows(grid, counts.keySet().stream().sorted().toList()), byColumn);
  }

  private static ValueEval cut(ValueEval[] x, boolean take) throws ErrorResult {
    ValueGrid grid = Conversions.grid(x[0]);
    int[] starts = new int[2];
    int[] lengths = {grid.height(), grid.width()};
    for (int axis = 0; axis < 2; axis++) {
      if (Conversions.isGiven(x, axis + 1)) {
        int count = Conversions.integer(x[axis + 1]);
        int some = (int) Math.min(Math.abs((long) count), lengths[axis]);
        int kept = take ? some : lengths[axis] - some;
        ErrorResult.require(kept > 0, EMPTY);
        starts[axis] = take == count < 0 ? lengths[axis] - kept : 0;
        lengths[axis] = kept;
      }
    }
    return grid.part(starts[0], starts[1], lengths[0], lengths[1]);
  }

  private static ValueEval chosen(ValueEval[] x, boolean byColumn) throws ErrorResult {
    ValueGrid grid = turned(Conversions.grid(x[0]), byColumn);
    List<Integer> rows = new ArrayList<>();
    for (int i = 1; i < x.length; i++) {
      ValueGrid numbers = Conversions.grid(x[i]);
      for (int j = 0; j < numbers.size(); j++) {
        int number = Conversions.integer(numbers.at(j));
        int row = number < 0 ? grid.height() + number : number - 1;
        ErrorResult.require(row >= 0 && row < grid.height(), ErrorEval.VALUE_INVALID);
        rows.add(row);
      }
    }
    return turned(rows(grid, rows), byColumn);
  }

  private static ValueEval stacked(ValueEval[] x, boolean across) throws ErrorResult {
    List<ValueGrid> rows = new ArrayList<>();
    int width = 0;
    for (ValueEval argument : x) {
      ValueGrid whole =
          argument instanceof ValueGrid given ? given : ValueArray.of(1, 1, (r, c) -> argument);
      for (ValueGrid layer : whole.layers()) {
        ValueGrid grid = turned(layer, across);
        width = Math.max(width, grid.width());
        for (int row = 0; row < grid.height(); row++) {
          rows.add(grid.part(row, 0, 1, grid.width()));
        }
      }
    }
    return turned(
        ValueArray.of(
            rows.size(),
            width,
            (r, c) -> c < rows.get(r).width() ? rows.get(r).at(c) : ErrorEval.NA),
        across);
  }

  /** The second argument leaves out blanks (1), errors (2) or both. */
  private static ValueGrid column(ValueEval[] x) throws ErrorResult {
    int skipped = (int) Conversions.optional(x, 1, 0);
    ErrorResult.require(skipped >= 0 && skipped <= 3, ErrorEval.VALUE_INVALID);
    ValueGrid grid = turned(Conversions.grid(x[0]), Conversions.isSet(x, 2));
    List<ValueEval> kept = new ArrayList<>();
    for (int i = 0; i < grid.size(); i++) {
      ValueEval value = grid.at(i);
      if (!(skipped % 2 == 1 && Conversions.isEmpty(value)
          || skipped >= 2 && value instanceof ErrorEval)) {
        kept.add(value);
      }
    }
    ErrorResult.require(!kept.isEmpty(), EMPTY);
    return ValueArray.of(kept.size(), 1, (row, column) -> kept.get(row));
  }

  private static ValueGrid wrapped(ValueEval[] x) throws ErrorResult {
    ValueGrid line = Conversions.grid(x[0]);
    int width = Conversions.integer(x[1]);
    ErrorResult.require(line.isVector(), ErrorEval.VALUE_INVALID);
    ErrorResult.require(width > 0, ErrorEval.NUM_ERROR);
    ValueEval padding = Conversions.isGiven(x, 2) ? x[2] : ErrorEval.NA;
    return ValueArray.of(
        (int) ((line.size() + width - 1) / width),
        width,
        (r, c) -> r * width + c < line.size() ? line.at(r * width + c) : padding);
  }

  private static ValueEval expanded(ValueEval[] x) throws ErrorResult {
    ValueGrid grid = Conversions.grid(x[0]);
    int height = (int) Conversions.optional(x, 1, grid.height());
    int width = (int) Conversions.optional(x, 2, grid.width());
    ErrorResult.require(height >= grid.height() && width >= grid.width(), ErrorEval.VALUE_INVALID);
    ValueEval padding = Conversions.isGiven(x, 3) ? x[3] : ErrorEval.NA;
    return ValueArray.of(
        height, width, (r, c) -> r < grid.height() && c < grid.width() ? grid.at(r, c) : padding);
  }
}
