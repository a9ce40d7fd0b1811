package org.shortlist.connector.spreadsheet.internal.functions;

import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * An operator or a worksheet function.
 *
 * @param kinds a letter for each parameter, of which the last two repeat: {@link #VALUE}, {@link
 *     #REFERENCE} or {@link #ARRAY}
 * @param body the calculation
 */
public record WorksheetFunction(String kinds, Body body) {
  /** A parameter that takes one value. Given an array, the function is applied to each element. */
  public static final char VALUE = 'V';

  /** A parameter that takes a range as it is. */
  public static final char REFERENCE = 'R';

  /** A parameter that takes a range, and whose argument is calculated as an array formula. */
  public static final char ARRAY = 'A';

  /** Calculates a result in the cell at a row and column. */
  @FunctionalInterface
  public interface Body {
    ValueEval apply(ValueEval[] arguments, int row, int column) throws EvaluationException;
  }

  /** The kind of the parameter at an index. */
  public char kind(int index) {
    int length = kinds.length();
    if (index < length) {
      return kinds.charAt(index);
    }
    return kinds.charAt(length == 1 ? 0 : length - 2 + (index - length) % 2);
  }
}
