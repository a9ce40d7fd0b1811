// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Conversions.numeric;
import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** Annuities and cash flows. */
final class Finance {
  private static final double DAYS_A_YEAR = 365;
  private static final double USUAL_GUESS = 0.1;
  private static final int MOST_PERIODS = 100_000;

  private Finance() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    all.put("EFFECT", numeric(2, x -> effective(x[0], Math.floor(x[1]))));
    all.put("NOMINAL", numeric(2, x -> nominal(x[0], Math.floor(x[1]))));
    all.put("FV", numeric(3, x -> future(x[0], x[1], x[2], x[3], x[4] != 0), 0, 0));
    all.put(
        "PV",
        numeric(
            3,
            x -> -(x[3] + x[2] * annuity(x[0], x[1], x[4] != 0)) / Math.pow(1 + x[0], x[1]),
            0,
            0));
    all.put("PMT", numeric(3, x -> new Loan(x[0], x[1], x[2], x[3], x[4] != 0).payment(), 0, 0));
    all.put(
        "NPER",
        numeric(3, x -> periods(x[0], x[1] * (x[4] != 0 ? 1 + x[0] : 1), x[2], x[3]), 0, 0));
    all.put(
        "IPMT", numeric(4, x -> new Loan(x[0], x[2], x[3], x[4], x[5] != 0).interest(x[1]), 0, 0));
    all.put(
        "PPMT", numeric(4, x -> new Loan(x[0], x[2], x[3], x[4], x[5] != 0).principal(x[1]), 0, 0));
    all.put(
        "CUMIPMT", numeric(6, x -> total(x, new Loan(x[0], x[1], x[2], 0, x[5] != 0)::interest)));
    all.put(
        "CUMPRINC", numeric(6, x -> total(x, new Loan(x[0], x[1], x[2], 0, x[5] != 0)::principal)));
    all.put("ISPMT", numeric(4, x -> x[3] * x[0] * (x[1] / x[2] - 1)));
    all.put("RATE", numeric(3, Finance::rate, 0, 0, USUAL_GUESS));
    all.put("RRI", numeric(3, x -> x[0] > 0 ? Math.pow(x[2] / x[1], 1 / x[0]) - 1 : NaN));
    all.put(
        "PDURATION",
        numeric(3, x -> x[0] > 0 && x[1] > 0 ? Math.log(x[2] / x[1]) / Math.log1p(x[0]) : NaN));
    all.put("DOLLARDE", numeric(2, x -> fractional(x[0], Math.floor(x[1]), 1)));
    all.put("DOLLARFR", numeric(2, x -> fractional(x[0], Math.floor(x[1]), -1)));
    define(
        all,
        "FVSCHEDULE",
        "VA",
        x ->
            Conversions.of(
                Arrays.stream(Conversions.numbers(x[1]))
                    .reduce(Conversions.number(x[0]), (sum, rate) -> sum * (1 + rate))));
    define(all, "NPV", "VRR", Finance::netPresentValue);
    define(all, "IRR", "AV", Finance::internalRate);
    define(
        all,
        "MIRR",
        "AVV",
        x ->
            modifiedRate(
                Conversions.numbers(x[0]), Conversions.number(x[1]), Conversions.number(x[2])));
    define(all, "XNPV", "VAA", Finance::datedValue);
    define(
        all,
        "XIRR",
        "AAV",
        x -> solved(dated(x[0], x[1]), Conversions.optional(x, 2, USUAL_GUESS)));
  }

  /** What a payment of 1 in each period has grown to. */
  private static double annuity(double rate, double periods, boolean inAdvance) {
    double growth =
        rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : Math.pow(1 + rate, periods) - 1;
    return rate == 0 ? periods : growth / rate * (inAdvance ? 1 + rate : 1);
  }

  private static double future(
      double rate, double periods, double payment, double present, boolean inAdvance) {
    return -(present * Math.pow(1 + rate, periods) + payment * annuity(rate, periods, inAdvance));
  }

  private static double periods(double rate, double payment, double present, double future) {
    return rate == 0
        ? -(present + future) / payment
        : Math.log((payment - future * rate) / (payment + present * rate))
            / (rate > -1 ? Math.log1p(rate) : NaN);
  }

  private record Loan(
      double rate, double periods, double present, double future, boolean inAdvance) {
    double payment() {
      return rate <= -1
          ? NaN
          : -(present * Math.pow(1 + rate, periods) + future) / annuity(rate, periods, inAdvance);
    }

    double interest(double period) {
      if (period < 1 || period >= periods + 1) {
        return NaN;
      } else if (periods < 1) {
        throw new IllegalArgumentException(SpreadsheetMessages.get("finance.noPeriod"));
      } // Working forwards would magnify rounding by the growth of the debt.
      double left = periods - period + 1;
      double due =
          rate
              * (rate > 0
                  ? (future + payment() * annuity(rate, left, inAdvance)) / Math.pow(1 + rate, left)
                  : Finance.future(rate, period - 1, payment(), present, inAdvance));
      return !inAdvance ? due : period == 1 ? 0 : due / (1 + rate);
    }

    double principal(double period) {
      double rest = payment() - interest(period);
      if (Double.isNaN(rest) || inAdvance && period == 1) {
        return rest;
      }
      // That difference loses its digits where nearly all of a payment is interest.
      return -(present + future)
          * Math.pow(1 + rate, period - 1)
          / annuity(rate, periods, inAdvance);
    }
  }

  private static double total(double[] x, DoubleUnaryOperator ofPeriod) {
    boolean valid =
        x[0] > 0
            && x[2] > 0
            && x[3] >= 1
            && x[3] <= x[4]
            && x[4] <= Math.min(x[1], MOST_PERIODS)
            && (x[5] == 0 || x[5] == 1);
    return valid
        ? IntStream.rangeClosed((int) Math.ceil(x[3]), (int) x[4])
            .asDoubleStream()
            .map(ofPeriod)
            .sum()
        : NaN;
  }

  private static double effective(double rate, double periods) {
    return rate > 0 && periods >= 1 ? Math.pow(1 + rate / periods, periods) - 1 : NaN;
  }

  private static double nominal(double rate, double periods) {
    return rate > 0 && periods >= 1 ? periods * (Math.pow(1 + rate, 1 / periods) - 1) : NaN;
  }

  /** Turns the digits after the point from a numerator into a decimal (1), or back (-1). */
  private static double fractional(double price, double denominator, int direction) {
    double whole = Rounding.truncated(price);
    double scale = Math.pow(10, Math.ceil(Math.log10(denominator))) / denominator;
    return whole + (price - whole) * Math.pow(scale, direction);
  }

  private static double rate(double[] x) {
    return x[0] > 0
        ? RateSolver.solve(r -> future(r, x[0], x[1], x[2], x[4] != 0) - x[3], x[5])
        : NaN;
  }

  /** The value of flows at the time of the first. */
  private static double discounted(double[] flows, double rate) {
    double value = 0;
    for (int i = flows.length - 1; i >= 0; i--) {
      value = (value == 0 ? 0 : value / (1 + rate)) + flows[i];
    }
    return value;
  }

  private static ValueEval netPresentValue(ValueEval[] x) throws ErrorResult {
    double rate = Conversions.number(x[0]);
    return Conversions.ratio(
        discounted(Conversions.numbers(Arrays.copyOfRange(x, 1, x.length)), rate), 1 + rate);
  }

  private static ValueEval internalRate(ValueEval[] x) throws ErrorResult {
    double[] flows = Conversions.numbers(x[0]);
    return solved(rate -> discounted(flows, rate), Conversions.optional(x, 1, USUAL_GUESS));
  }

  private static ValueEval solved(UnivariateFunction balance, double guess) {
    return Conversions.guarded(start -> RateSolver.solve(balance, start[0]), new double[] {guess});
  }

  private static ValueEval modifiedRate(double[] flows, double borrowing, double lending)
      throws ErrorResult {
    double paid =
        -discounted(Arrays.stream(flows).map(flow -> Math.min(flow, 0)).toArray(), borrowing);
    double earned =
        discounted(Arrays.stream(flows).map(flow -> Math.max(flow, 0)).toArray(), lending);
    ErrorResult.require(paid != 0, ErrorEval.DIV_ZERO);
    return Conversions.of(Math.pow(earned / paid, 1.0 / (flows.length - 1)) * (1 + lending) - 1);
  }

  private static ValueEval datedValue(ValueEval[] x) throws ErrorResult {
    double rate = Conversions.number(x[0]);
    UnivariateFunction value = dated(x[1], x[2]);
    if (rate == 0) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("finance.zeroRate"));
    }
    // Unlike XIRR, it takes no blank for 0.
    Conversions.forEach(
        Conversions.grid(x[1]),
        flow -> ErrorResult.require(!Conversions.isEmpty(flow), ErrorEval.NUM_ERROR));
    return Conversions.of(rate > 0 ? value.value(rate) : NaN);
  }

  /** A blank counts as zero, so that each flow keeps its date. */
  private static UnivariateFunction dated(ValueEval payments, ValueEval days) throws ErrorResult {
    ValueGrid flows = Conversions.grid(payments);
    ValueGrid dates = Conversions.grid(days);
    ErrorResult.require(flows.size() == dates.size(), ErrorEval.NUM_ERROR);
    double[] amounts = new double[(int) flows.size()];
    double[] years = new double[amounts.length];
    int first = SerialDate.of(dates.at(0)).serial();
    for (int i = 0; i < amounts.length; i++) {
      ErrorResult.require(!(flows.at(i) instanceof BoolEval), ErrorEval.VALUE_INVALID);
      amounts[i] = Conversions.number(flows.at(i));
      if (amounts[i] != 0 || !Conversions.isEmpty(dates.at(i))) {
        years[i] = (SerialDate.of(dates.at(i)).serial() - first) / DAYS_A_YEAR;
        ErrorResult.require(years[i] >= 0, ErrorEval.NUM_ERROR);
      }
    }
    return rate ->
        IntStream.range(0, amounts.length)
            .mapToDouble(i -> amounts[i] / Math.pow(1 + rate, years[i]))
            .sum();
  }
}
