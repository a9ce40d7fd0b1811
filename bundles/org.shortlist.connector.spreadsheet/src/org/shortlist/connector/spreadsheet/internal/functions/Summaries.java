package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Values.numeric;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The statistics and cash-flow functions that simulation workbooks use and POI lacks. */
final class Summaries {
  private static final double DAYS_A_YEAR = 365;

  private Summaries() {}

  static void addTo(Map<String, Function> all) {
    Functions.put(all, quantile(true, p -> p), "PERCENTILE", "PERCENTILE.INC");
    Functions.put(all, quantile(true, q -> Math.floor(q) / 4), "QUARTILE", "QUARTILE.INC");
    all.put("PERCENTILE.EXC", quantile(false, p -> p));
    all.put("QUARTILE.EXC", quantile(false, q -> Math.floor(q) / 4));
    all.put("SKEW", ofSample(x -> new Skewness().evaluate(x)));
    all.put("KURT", ofSample(x -> new Kurtosis().evaluate(x)));
    all.put(
        "HARMEAN", ofSample(x -> x.length / Arrays.stream(x).map(v -> v > 0 ? 1 / v : NaN).sum()));
    all.put("SLN", numeric(3, x -> (x[0] - x[1]) / x[2]));
    all.put(
        "SYD",
        numeric(
            4,
            x ->
                x[3] <= 0 || x[3] > x[2]
                    ? NaN
                    : (x[0] - x[1]) * (x[2] - x[3] + 1) * 2 / (x[2] * (x[2] + 1))));
    all.put(
        "EFFECT",
        numeric(
            2,
            x ->
                x[0] <= 0 || x[1] < 1
                    ? NaN
                    : Math.pow(1 + x[0] / Math.floor(x[1]), Math.floor(x[1])) - 1));
    all.put(
        "NOMINAL",
        numeric(
            2,
            x ->
                x[0] <= 0 || x[1] < 1
                    ? NaN
                    : Math.floor(x[1]) * (Math.pow(1 + x[0], 1 / Math.floor(x[1])) - 1)));
    all.put("XNPV", new Function("VAA", (x, row, column) -> presentValue(x)));
  }

  private static Function ofSample(ToDoubleFunction<double[]> statistic) {
    return new Function("R", (x, row, column) -> Values.guarded(statistic, Values.numbers(x)));
  }

  private static Function quantile(boolean inclusive, DoubleUnaryOperator share) {
    return new Function(
        "RV",
        (x, row, column) -> {
          double p = share.applyAsDouble(Values.number(x[1]));
          return Values.guarded(sample -> quantile(sample, p, inclusive), Values.numbers(x[0]));
        });
  }

  /** Definitions 7 (inclusive) and 6 (exclusive) of Hyndman and Fan. */
  private static double quantile(double[] sample, double p, boolean inclusive) {
    double rank = p * (sample.length + 1);
    if (!inclusive && (rank < 1 || rank > sample.length)) {
      return NaN;
    }
    if (p == 0) {
      return Arrays.stream(sample).min().orElse(NaN);
    }
    EstimationType type = inclusive ? EstimationType.R_7 : EstimationType.R_6;
    return new Percentile().withEstimationType(type).evaluate(sample, 100 * p);
  }

  private static ValueEval presentValue(ValueEval[] x) throws EvaluationException {
    double rate = Values.number(x[0]);
    double[] amounts = Values.numbers(x[1]);
    double[] dates = Values.numbers(x[2]);
    if (amounts.length != dates.length) {
      return ErrorEval.NUM_ERROR;
    }
    double sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      double days = Math.floor(dates[i]) - Math.floor(dates[0]);
      sum += days < 0 ? NaN : amounts[i] / Math.pow(1 + rate, days / DAYS_A_YEAR);
    }
    return Values.of(sum);
  }
}
