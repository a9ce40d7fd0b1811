// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.function.IntFunction;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * An operator or a worksheet function.
 *
 * @param kinds a letter for each parameter, of which the last two repeat: {@link #VALUE}, {@link
 *     #REFERENCE}, {@link #ARRAY}, {@link #WHOLE} or {@link #DRAWS}
 * @param body the calculation
 */
public record WorksheetFunction(String kinds, Body body) {
  /** A parameter that takes one value. Given an array, the function is applied to each element. */
  public static final char VALUE = 'V';

  /** A parameter that takes a range as it is. */
  public static final char REFERENCE = 'R';

  /** A parameter that takes a range, and whose argument is calculated as an array formula. */
  public static final char ARRAY = 'A';

  /** Like {@link #ARRAY}, but a whole column keeps the empty rows at its end. */
  public static final char WHOLE = 'W';

  /** A parameter that takes a sheet full of uniform random numbers. */
  public static final char DRAWS = 'D';

  /** Calculates a result. */
  @FunctionalInterface
  public interface Body {
    ValueEval apply(ValueEval[] arguments) throws ErrorResult;
  }

  /** The body of a function that gives one of its arguments, and needs only some to say which. */
  @FunctionalInterface
  public interface Chooser extends Body {
    /** The index of the argument to give, or {@code count} for FALSE. */
    int choose(int count, IntFunction<ValueEval> arguments) throws ErrorResult;

    @Override
    default ValueEval apply(ValueEval[] arguments) throws ErrorResult {
      int chosen = choose(arguments.length, i -> arguments[i]);
      return chosen < arguments.length ? arguments[chosen] : BoolEval.FALSE;
    }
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
