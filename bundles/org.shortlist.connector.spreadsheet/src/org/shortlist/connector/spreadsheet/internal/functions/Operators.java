package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.Map;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * The operators, by symbol. Arithmetic is in doubles as in Excel; POI's rounds the operands of each
 * product and quotient to 15 digits, which drifts along a chain.
 */
final class Operators {
  /** Below this share of its terms, a sum is rounding error, which spreadsheets turn into zero. */
  private static final double CANCELLED = 0x1p-49;

  private Operators() {}

  private interface Arithmetic {
    ValueEval apply(double left, double right);
  }

  static void addTo(Map<String, WorksheetFunction> all) {
    all.put("+", binary(Operators::sum));
    all.put("-", binary((a, b) -> sum(a, -b)));
    all.put("*", binary((a, b) -> Values.of(a * b)));
    all.put("/", binary((a, b) -> b == 0 ? ErrorEval.DIV_ZERO : Values.of(a / b)));
    all.put("^", binary(Operators::power));
    all.put("POWER", binary(Operators::power));
    all.put("%", Values.numeric(1, x -> x[0] / 100));
    all.put("NEGATE", Values.numeric(1, x -> -x[0]));
    all.put("&", new WorksheetFunction("V", ConcatEval.instance::evaluate));
    all.put("=", new WorksheetFunction("V", RelationalOperationEval.EqualEval::evaluate));
    all.put("<>", new WorksheetFunction("V", RelationalOperationEval.NotEqualEval::evaluate));
    all.put("<", new WorksheetFunction("V", RelationalOperationEval.LessThanEval::evaluate));
    all.put("<=", new WorksheetFunction("V", RelationalOperationEval.LessEqualEval::evaluate));
    all.put(">", new WorksheetFunction("V", RelationalOperationEval.GreaterThanEval::evaluate));
    all.put(">=", new WorksheetFunction("V", RelationalOperationEval.GreaterEqualEval::evaluate));
    all.put(":", new WorksheetFunction("R", RangeEval.instance::evaluate));
    all.put(" ", new WorksheetFunction("R", IntersectionEval.instance::evaluate));
  }

  private static WorksheetFunction binary(Arithmetic arithmetic) {
    return new WorksheetFunction(
        "V", (x, row, column) -> arithmetic.apply(Values.number(x[0]), Values.number(x[1])));
  }

  private static ValueEval sum(double a, double b) {
    double sum = a + b;
    boolean noise = Math.abs(sum) < CANCELLED * Math.abs(a) && sum != Math.rint(sum);
    return Values.of(noise ? 0 : sum);
  }

  private static ValueEval power(double base, double exponent) {
    if (base == 0 && exponent <= 0) {
      return exponent == 0 ? ErrorEval.NUM_ERROR : ErrorEval.DIV_ZERO;
    }
    boolean oddRoot = base < 0 && Math.abs(1 / exponent % 2) == 1;
    return Values.of(oddRoot ? -Math.pow(-base, exponent) : Math.pow(base, exponent));
  }
}
