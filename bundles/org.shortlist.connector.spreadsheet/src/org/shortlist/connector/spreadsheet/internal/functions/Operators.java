// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.Map;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The operators on values, by symbol. */
final class Operators {
  /** Below this share of its terms, a sum is rounding error, which spreadsheets turn into zero. */
  private static final double CANCELLED = 0x1p-49;

  private Operators() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(
        all,
        "+",
        "V",
        x -> Conversions.of(sum(Conversions.number(x[0]), Conversions.number(x[1]))));
    define(
        all,
        "-",
        "V",
        x -> Conversions.of(sum(Conversions.number(x[0]), -Conversions.number(x[1]))));
    define(all, "*", "V", x -> Conversions.of(Conversions.number(x[0]) * Conversions.number(x[1])));
    define(
        all, "/", "V", x -> Conversions.ratio(Conversions.number(x[0]), Conversions.number(x[1])));
    define(all, "^,POWER", "V", x -> power(Conversions.number(x[0]), Conversions.number(x[1])));
    define(all, "%", "V", x -> Conversions.of(Conversions.number(x[0]) / 100));
    define(all, "NEGATE", "V", x -> Conversions.of(-Conversions.number(x[0])));
    define(all, "&", "V", x -> Conversions.of(Conversions.text(x[0]) + Conversions.text(x[1])));
    define(all, "=", "V", x -> Conversions.of(ValueOrder.alike(x[0], x[1])));
    define(all, "<>", "V", x -> Conversions.of(!ValueOrder.alike(x[0], x[1])));
    define(all, "<", "V", x -> Conversions.of(ValueOrder.compare(x[0], x[1]) < 0));
    define(all, "<=", "V", x -> Conversions.of(ValueOrder.compare(x[0], x[1]) <= 0));
    define(all, ">", "V", x -> Conversions.of(ValueOrder.compare(x[0], x[1]) > 0));
    define(all, ">=", "V", x -> Conversions.of(ValueOrder.compare(x[0], x[1]) >= 0));
  }

  static double sum(double a, double b) {
    double sum = a + b;
    boolean noise = Math.abs(sum) < CANCELLED * Math.abs(a) && sum != Math.rint(sum);
    return noise ? 0 : sum;
  }

  private static ValueEval power(double base, double exponent) {
    if (base == 0 && exponent <= 0) {
      return exponent == 0 ? ErrorEval.NUM_ERROR : ErrorEval.DIV_ZERO;
    }
    boolean oddRoot = base < 0 && Math.abs(1 / exponent % 2) == 1;
    return Conversions.of(oddRoot ? -Math.pow(-base, exponent) : Math.pow(base, exponent));
  }
}
