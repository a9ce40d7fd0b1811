// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that call a LAMBDA, their last argument, for each part of an array. */
final class LambdaHelpers {
  private LambdaHelpers() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "MAP", "A", LambdaHelpers::map);
    define(all, "BYROW", "A", x -> byLine(Conversions.grid(x[0]), lambda(x), true));
    define(all, "BYCOL", "A", x -> byLine(Conversions.grid(x[0]), lambda(x), false));
    define(all, "REDUCE", "A", x -> accumulate(x, new ArrayList<>()));
    define(all, "SCAN", "A", LambdaHelpers::scan);
    define(all, "MAKEARRAY", "VVA", LambdaHelpers::make);
  }

  private static LambdaValue lambda(ValueEval[] x) throws ErrorResult {
    if (Conversions.unlessError(x[x.length - 1]) instanceof LambdaValue lambda) {
      return lambda;
    }
    throw new ErrorResult(ErrorEval.VALUE_INVALID);
  }

  /** Arrays do not nest. */
  private static ValueEval single(ValueEval result) {
    if (result instanceof ValueGrid grid) {
      return grid.size() == 1 ? grid.at(0) : ErrorEval.VALUE_INVALID;
    }
    return result;
  }

  /** An element, which stays a cell if it is one. */
  private static ValueEval item(ValueGrid grid, int row, int column) {
    if (row >= grid.height() || column >= grid.width()) {
      return ErrorEval.NA;
    }
    return grid instanceof CellRange ? grid.part(row, column, 1, 1) : grid.at(row, column);
  }

  private static ValueEval map(ValueEval[] x) throws ErrorResult {
    LambdaValue lambda = lambda(x);
    List<ValueGrid> grids = new ArrayList<>();
    for (int i = 0; i < x.length - 1; i++) {
      grids.add(Conversions.grid(x[i]));
    }
    return ValueArray.of(
        grids.stream().mapToInt(ValueGrid::height).max().orElse(1),
        grids.stream().mapToInt(ValueGrid::width).max().orElse(1),
        (row, column) ->
            single(
                lambda.call(
                    turn(row, column),
                    grids.stream()
                        .map(grid -> item(grid, row, column))
                        .toArray(ValueEval[]::new))));
  }

  private static ValueEval byLine(ValueGrid grid, LambdaValue lambda, boolean rows) {
    return ValueArray.of(
        rows ? grid.height() : 1,
        rows ? 1 : grid.width(),
        (r, c) ->
            single(
                lambda.call(
                    r + c, grid.part(r, c, rows ? 1 : grid.height(), rows ? grid.width() : 1))));
  }

  private static ValueEval accumulate(ValueEval[] x, List<ValueEval> steps) throws ErrorResult {
    LambdaValue lambda = lambda(x);
    ValueGrid grid = Conversions.grid(x[x.length - 2]);
    boolean started = x.length > 2 && Conversions.isGiven(x, 0);
    ValueEval total = x[0];
    for (int i = 0; i < grid.size(); i++) {
      ValueEval item = item(grid, i / grid.width(), i % grid.width());
      total = started || i > 0 ? lambda.call(i, total, item) : item;
      steps.add(single(total));
    }
    return total;
  }

  private static ValueEval scan(ValueEval[] x) throws ErrorResult {
    List<ValueEval> steps = new ArrayList<>();
    accumulate(x, steps);
    ValueGrid grid = Conversions.grid(x[x.length - 2]);
    return ValueArray.of(grid.height(), grid.width(), (r, c) -> steps.get(r * grid.width() + c));
  }

  private static ValueEval make(ValueEval[] x) throws ErrorResult {
    LambdaValue lambda = lambda(x);
    int height = Conversions.integer(x[0]);
    int width = Conversions.integer(x[1]);
    ErrorResult.require(height > 0 && width > 0, ErrorEval.VALUE_INVALID);
    return ValueArray.of(
        height,
        width,
        (r, c) -> single(lambda.call(turn(r, c), Conversions.of(r + 1), Conversions.of(c + 1))));
  }

  /** An element keeps its turn when the array changes size. */
  private static int turn(int row, int column) {
    return column * (CellRange.ROWS + 1) + row;
  }
}
