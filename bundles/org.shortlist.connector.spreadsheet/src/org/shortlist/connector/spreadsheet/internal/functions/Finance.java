package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Values.numeric;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FinanceLib;

/**
 * Cash-flow functions. POI lacks most of these; its IPMT and PPMT mishandle a final value and
 * payments in advance, and its RATE stops at seven digits.
 */
final class Finance {
  private static final double DAYS_A_YEAR = 365;
  private static final double USUAL_GUESS = 0.1;
  private static final int MOST_PERIODS = 100_000;

  private Finance() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    all.put("SLN", numeric(3, x -> (x[0] - x[1]) / x[2]));
    all.put("SYD", numeric(4, x -> sumOfYears(x[0] - x[1], x[2], x[3])));
    all.put("EFFECT", numeric(2, x -> effective(x[0], Math.floor(x[1]))));
    all.put("NOMINAL", numeric(2, x -> nominal(x[0], Math.floor(x[1]))));
    all.put(
        "IPMT", numeric(4, x -> new Loan(x[0], x[2], x[3], x[4], x[5] != 0).interest(x[1]), 0, 0));
    all.put(
        "PPMT", numeric(4, x -> new Loan(x[0], x[2], x[3], x[4], x[5] != 0).principal(x[1]), 0, 0));
    all.put(
        "CUMIPMT", numeric(6, x -> total(x, new Loan(x[0], x[1], x[2], 0, x[5] != 0)::interest)));
    all.put(
        "CUMPRINC", numeric(6, x -> total(x, new Loan(x[0], x[1], x[2], 0, x[5] != 0)::principal)));
    all.put(
        "RATE",
        numeric(
            3,
            x -> rate(r -> FinanceLib.pmt(r, x[0], x[2], x[3], x[4] != 0) - x[1], x[5]),
            0,
            0,
            USUAL_GUESS));
    all.put(
        "XNPV",
        new WorksheetFunction(
            "VAA",
            (x, row, column) -> Values.of(presentValue(x[1], x[2]).value(Values.number(x[0])))));
    all.put(
        "XIRR",
        new WorksheetFunction(
            "AAV",
            (x, row, column) -> {
              UnivariateFunction value = presentValue(x[0], x[1]);
              double guess =
                  x.length > 2 && !Values.isEmpty(x[2]) ? Values.number(x[2]) : USUAL_GUESS;
              return Values.guarded(start -> rate(value, start[0]), new double[] {guess});
            }));
  }

  private record Loan(
      double rate, double periods, double present, double future, boolean inAdvance) {
    double payment() {
      return FinanceLib.pmt(rate, periods, present, future, inAdvance);
    }

    double interest(double period) {
      if (period < 1 || period > periods) {
        return NaN;
      }
      double due = rate * FinanceLib.fv(rate, period - 1, payment(), present, inAdvance);
      return !inAdvance ? due : period == 1 ? 0 : due / (1 + rate);
    }

    double principal(double period) {
      return payment() - interest(period);
    }
  }

  private static double total(double[] x, DoubleUnaryOperator ofPeriod) {
    boolean valid = x[0] > 0 && x[2] > 0 && x[3] >= 1 && x[3] <= x[4] && x[4] <= MOST_PERIODS;
    return valid
        ? IntStream.rangeClosed((int) x[3], (int) x[4]).asDoubleStream().map(ofPeriod).sum()
        : NaN;
  }

  private static double sumOfYears(double amount, double life, double year) {
    return year > 0 && year <= life ? amount * (life - year + 1) * 2 / (life * (life + 1)) : NaN;
  }

  private static double effective(double rate, double periods) {
    return rate > 0 && periods >= 1 ? Math.pow(1 + rate / periods, periods) - 1 : NaN;
  }

  private static double nominal(double rate, double periods) {
    return rate > 0 && periods >= 1 ? periods * (Math.pow(1 + rate, 1 / periods) - 1) : NaN;
  }

  /** The rate nearest to a guess at which a balance is zero. */
  private static double rate(UnivariateFunction balance, double guess) {
    double[] bracket =
        UnivariateSolverUtils.bracket(balance, guess, -0.999_999, 1e6, 0.005, 1.3, 200);
    return new BrentSolver(1e-15, 1e-15, 0).solve(1000, balance, bracket[0], bracket[1]);
  }

  private static UnivariateFunction presentValue(ValueEval payments, ValueEval days)
      throws EvaluationException {
    double[] amounts = Values.numbers(payments);
    double[] dates = Values.numbers(days);
    if (amounts.length != dates.length || amounts.length == 0) {
      throw new EvaluationException(ErrorEval.NUM_ERROR);
    }
    return rate ->
        IntStream.range(0, amounts.length)
            .mapToDouble(
                i ->
                    amounts[i]
                        / Math.pow(
                            1 + rate, (Math.floor(dates[i]) - Math.floor(dates[0])) / DAYS_A_YEAR))
            .sum();
  }
}
