package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.Map;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that choose among their arguments. */
public final class Logic {
  private Logic() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    all.put("IF", new WorksheetFunction("V", (x, row, column) -> chosen("IF", x)));
    all.put("CHOOSE", new WorksheetFunction("V", (x, row, column) -> chosen("CHOOSE", x)));
    all.put(
        "IFERROR",
        new WorksheetFunction("V", (x, row, column) -> x[x[0] instanceof ErrorEval ? 1 : 0]));
    all.put(
        "IFNA", new WorksheetFunction("V", (x, row, column) -> x[x[0] == ErrorEval.NA ? 1 : 0]));
    all.put("IFS", new WorksheetFunction("V", (x, row, column) -> firstTrue(x)));
    all.put("SWITCH", new WorksheetFunction("V", Logic::firstEqual));
    all.put("SINGLE", new WorksheetFunction("V", (x, row, column) -> x[0]));
    all.put("N", new WorksheetFunction("V", (x, row, column) -> asNumber(x[0])));
  }

  /**
   * The index of the argument that IF or CHOOSE takes. It is {@code count} for an IF that is false
   * and has no third argument.
   */
  public static int branch(String function, ValueEval first, int count) throws EvaluationException {
    if (function.equals("IF")) {
      return Values.isTrue(first) ? 1 : 2;
    }
    double index = Math.floor(Values.number(first));
    if (index < 1 || index >= count) {
      throw EvaluationException.invalidValue();
    }
    return (int) index;
  }

  private static ValueEval chosen(String function, ValueEval[] x) throws EvaluationException {
    int branch = branch(function, x[0], x.length);
    return branch < x.length ? x[branch] : BoolEval.FALSE;
  }

  private static ValueEval firstTrue(ValueEval[] x) throws EvaluationException {
    for (int i = 0; i + 1 < x.length; i += 2) {
      if (Values.isTrue(x[i])) {
        return x[i + 1];
      }
    }
    return ErrorEval.NA;
  }

  private static ValueEval firstEqual(ValueEval[] x, int row, int column)
      throws EvaluationException {
    for (int i = 1; i + 1 < x.length; i += 2) {
      ValueEval[] pair = {x[0], x[i]};
      if (Values.isTrue(RelationalOperationEval.EqualEval.evaluate(pair, row, column))) {
        return x[i + 1];
      }
    }
    return x.length % 2 == 0 ? x[x.length - 1] : ErrorEval.NA;
  }

  private static ValueEval asNumber(ValueEval value) throws EvaluationException {
    boolean numeric = Values.unlessError(value) instanceof NumberEval || value instanceof BoolEval;
    return Values.of(numeric ? Values.number(value) : 0);
  }
}
