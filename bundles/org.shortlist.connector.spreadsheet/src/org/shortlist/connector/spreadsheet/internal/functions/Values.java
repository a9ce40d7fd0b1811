package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Excel's conversions between kinds of value. */
public final class Values {
  private Values() {}

  /** A number as a value; {@code #NUM!} unless it is finite. */
  public static ValueEval of(double number) {
    // Adding zero turns -0.0, which Excel does not have, into 0.0.
    return Double.isFinite(number) ? new NumberEval(number + 0.0) : ErrorEval.NUM_ERROR;
  }

  /** A single value as a number. */
  public static double number(ValueEval value) throws EvaluationException {
    if (value instanceof NumberEval number) {
      return number.getNumberValue();
    }
    return isEmpty(value) ? 0 : OperandResolver.coerceValueToDouble(unlessError(value));
  }

  /** A single value as a condition. */
  public static boolean isTrue(ValueEval value) throws EvaluationException {
    return !isEmpty(value)
        && Boolean.TRUE.equals(OperandResolver.coerceValueToBoolean(unlessError(value), false));
  }

  /** Whether a value is an empty cell or an omitted argument. */
  public static boolean isEmpty(ValueEval value) {
    return value instanceof BlankEval || value instanceof MissingArgEval;
  }

  /** Whether two single values are the same in every bit. */
  public static boolean same(ValueEval a, ValueEval b) {
    if (a instanceof NumberEval x && b instanceof NumberEval y) {
      return x.getNumberValue() == y.getNumberValue();
    }
    if (a instanceof StringEval x && b instanceof StringEval y) {
      return x.getStringValue().equals(y.getStringValue());
    }
    return a == b;
  }

  /** A single value as a message shows it. */
  public static String show(ValueEval value) {
    if (value instanceof ErrorEval error) {
      return error.getErrorString();
    }
    if (value instanceof NumberEval || value instanceof BoolEval) {
      return OperandResolver.coerceValueToString(value);
    }
    return value instanceof StringEval text ? '"' + text.getStringValue() + '"' : "nothing";
  }

  /** The numbers in some arguments. Text, logical values and blanks in ranges are skipped. */
  static double[] numbers(ValueEval... arguments) throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (ValueEval argument : arguments) {
      if (!(argument instanceof AreaEval area)) {
        numbers.add(number(argument));
        continue;
      }
      for (int sheet = area.getFirstSheetIndex(); sheet <= area.getLastSheetIndex(); sheet++) {
        for (int row = 0; row < area.getHeight(); row++) {
          for (int column = 0; column < area.getWidth(); column++) {
            if (unlessError(area.getValue(sheet, row, column)) instanceof NumberEval number) {
              numbers.add(number.getNumberValue());
            }
          }
        }
      }
    }
    return numbers.build().toArray();
  }

  /**
   * A function of numbers. Arguments outside its domain, or a result of NaN, give {@code #NUM!}.
   *
   * @param required how many arguments must be given
   * @param defaults the values of those that may follow
   */
  static WorksheetFunction numeric(
      int required, ToDoubleFunction<double[]> formula, double... defaults) {
    return new WorksheetFunction(
        "V",
        (arguments, row, column) -> {
          if (arguments.length < required || arguments.length > required + defaults.length) {
            return ErrorEval.VALUE_INVALID;
          }
          double[] numbers = new double[required + defaults.length];
          for (int i = 0; i < numbers.length; i++) {
            boolean omitted =
                i >= arguments.length || i >= required && arguments[i] instanceof MissingArgEval;
            numbers[i] = omitted ? defaults[i - required] : number(arguments[i]);
          }
          return guarded(formula, numbers);
        });
  }

  static ValueEval guarded(ToDoubleFunction<double[]> formula, double[] numbers) {
    try {
      return of(formula.applyAsDouble(numbers));
    } catch (MathIllegalArgumentException | MathIllegalStateException | MathArithmeticException e) {
      return ErrorEval.NUM_ERROR;
    }
  }

  static ValueEval unlessError(ValueEval value) throws EvaluationException {
    if (value instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return value;
  }
}
