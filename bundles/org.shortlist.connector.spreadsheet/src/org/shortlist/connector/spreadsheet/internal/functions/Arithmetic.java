// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Conversions.numeric;
import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** Powers, logarithms, trigonometry and counting. */
final class Arithmetic {
  /** Whole numbers from here on are not all held exactly. */
  private static final double INEXACT = 0x1p53;

  /** How far Excel's pi, of 64 bits, lies above the true one. It shows where a sine should be 0. */
  private static final double PI_EXCESS = 5.016557612668332e-20;

  private Arithmetic() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    Map<String, DoubleUnaryOperator> unary = new HashMap<>();
    unary.put("ABS", Math::abs);
    unary.put("SIGN", Math::signum);
    unary.put("SQRT", Math::sqrt);
    unary.put("SQRTPI", x -> Math.sqrt(x * Math.PI));
    unary.put("EXP", Math::exp);
    unary.put("LN", Math::log);
    unary.put("LOG10", Math::log10);
    unary.put("SIN", Arithmetic::sine);
    unary.put("COS", Arithmetic::cosine);
    unary.put("TAN", x -> sine(x) / cosine(x));
    unary.put("COT", x -> cosine(x) / sine(x));
    unary.put("SEC", x -> 1 / cosine(x));
    unary.put("CSC", x -> 1 / sine(x));
    unary.put("ASIN", Math::asin);
    unary.put("ACOS", Math::acos);
    unary.put("ATAN", Math::atan);
    unary.put("ACOT", x -> Math.atan2(1, x));
    unary.put("SINH", Math::sinh);
    unary.put("COSH", Math::cosh);
    unary.put("TANH", Math::tanh);
    unary.put("COTH", x -> 1 / Math.tanh(x));
    unary.put("ASINH", FastMath::asinh);
    unary.put("ACOSH", x -> x < 1 ? NaN : FastMath.acosh(x));
    unary.put("ATANH", FastMath::atanh);
    unary.put("FISHER", FastMath::atanh);
    unary.put("FISHERINV", Math::tanh);
    unary.put("DEGREES", Math::toDegrees);
    unary.put("RADIANS", Math::toRadians);
    unary.put("FACT", x -> x < 0 ? NaN : falling(x, x, 1));
    unary.put("FACTDOUBLE", x -> x < 0 ? NaN : falling(x, Math.ceil(Rounding.floor(x) / 2), 2));
    unary.forEach(
        (name, function) ->
            define(
                all,
                name,
                "V",
                x -> Conversions.of(function.applyAsDouble(Conversions.number(x[0])))));
    define(all, "PI", "V", x -> Conversions.of(Math.PI));
    define(all, "LOG", "V", x -> logarithm(Conversions.number(x[0]), Conversions.number(x, 1, 10)));
    define(all, "ATAN2", "V", x -> angle(Conversions.number(x[0]), Conversions.number(x[1])));
    all.put("COMBIN", numeric(2, x -> combinations(Rounding.floor(x[0]), Rounding.floor(x[1]))));
    all.put(
        "PERMUT",
        numeric(2, x -> x[1] < 0 || x[0] < Rounding.floor(x[1]) ? NaN : falling(x[0], x[1], 1)));
    all.put("STANDARDIZE", numeric(3, x -> x[2] > 0 ? (x[0] - x[1]) / x[2] : NaN));
    define(all, "GCD", "R", x -> fold(x, 0, Arithmetic::divisor));
    define(all, "LCM", "R", x -> fold(x, 1, (a, b) -> a * b == 0 ? 0 : a / divisor(a, b) * b));
    define(all, "SERIESSUM", "VVVA", Arithmetic::series);
  }

  private static double sine(double x) {
    return Math.sin(x) - Math.cos(x) * drift(x);
  }

  private static double cosine(double x) {
    return Math.cos(x) + Math.sin(x) * drift(x);
  }

  private static double drift(double x) {
    return Math.rint(2 * x / Math.PI) * PI_EXCESS / 2;
  }

  private static ValueEval logarithm(double x, double base) {
    if (x <= 0 || base <= 0) {
      return ErrorEval.NUM_ERROR;
    }
    return base == 10
        ? Conversions.of(Math.log10(x))
        : Conversions.ratio(Math.log(x), Math.log(base));
  }

  private static ValueEval angle(double x, double y) {
    return x == 0 && y == 0 ? ErrorEval.DIV_ZERO : Conversions.of(Math.atan2(y, x));
  }

  /** The product of some whole numbers that fall by a step. */
  private static double falling(double from, double count, int step) {
    double product = 1;
    for (int i = 0; i < Rounding.floor(count) && Double.isFinite(product); i++) {
      product *= Rounding.floor(from) - i * step;
    }
    return product;
  }

  private static double combinations(double n, double k) {
    double count = k < 0 || n < k ? NaN : 1;
    for (int i = 1; i <= Math.min(k, n - k) && Double.isFinite(count); i++) {
      count = count * (n - i + 1) / i;
    }
    return Math.rint(count);
  }

  private static double divisor(double a, double b) {
    return b == 0 ? a : divisor(b, a % b);
  }

  private static ValueEval fold(ValueEval[] x, double start, DoubleBinaryOperator step)
      throws ErrorResult {
    double[] result = {start};
    boolean[] filled = {false};
    for (ValueEval argument : x) {
      Conversions.forEach(
          Conversions.grid(argument),
          value -> {
            if (Conversions.isEmpty(value) && start != 0) {
              throw new IllegalArgumentException(SpreadsheetMessages.get("arithmetic.emptyCell"));
            } else {
              ErrorResult.require(!(value instanceof BoolEval), ErrorEval.VALUE_INVALID);
              filled[0] |= !Conversions.isEmpty(value);
              double number = Conversions.number(value);
              ErrorResult.require(number >= 0 && number < INEXACT, ErrorEval.NUM_ERROR);
              result[0] = step.applyAsDouble(result[0], Rounding.floor(number));
              ErrorResult.require(result[0] < INEXACT, ErrorEval.NUM_ERROR);
            }
          });
    }
    if (!filled[0]) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("arithmetic.allEmpty"));
    }
    return Conversions.of(result[0]);
  }

  private static ValueEval series(ValueEval[] x) throws ErrorResult {
    ValueGrid coefficients = Conversions.grid(x[3]);
    double sum = 0;
    for (int i = 0; i < coefficients.size(); i++) {
      double power = Conversions.number(x[1]) + i * Conversions.number(x[2]);
      double base = Conversions.number(x[0]);
      sum +=
          Conversions.number(coefficients.at(i))
              * (base == 0 && power == 0 ? NaN : Math.pow(base, power));
    }
    return Conversions.of(sum);
  }
}
