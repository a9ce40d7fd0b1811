package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The statistics that simulation workbooks use and POI lacks. */
final class Summaries {
  private Summaries() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    Functions.put(all, quantile(true, p -> p), "PERCENTILE", "PERCENTILE.INC");
    Functions.put(all, quantile(true, q -> Math.floor(q) / 4), "QUARTILE", "QUARTILE.INC");
    all.put("PERCENTILE.EXC", quantile(false, p -> p));
    all.put("QUARTILE.EXC", quantile(false, q -> Math.floor(q) / 4));
    all.put("SKEW", ofSample(x -> new Skewness().evaluate(x)));
    all.put("KURT", ofSample(x -> new Kurtosis().evaluate(x)));
    all.put(
        "HARMEAN", ofSample(x -> x.length / Arrays.stream(x).map(v -> v > 0 ? 1 / v : NaN).sum()));
    Functions.put(all, rank(true), "PERCENTRANK", "PERCENTRANK.INC");
    all.put("PERCENTRANK.EXC", rank(false));
  }

  private static WorksheetFunction ofSample(ToDoubleFunction<double[]> statistic) {
    return new WorksheetFunction(
        "R", (x, row, column) -> Values.guarded(statistic, Values.numbers(x)));
  }

  private static WorksheetFunction quantile(boolean inclusive, DoubleUnaryOperator share) {
    return new WorksheetFunction(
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

  /** POI's own gives a wrong rank when the sample has ties. */
  private static WorksheetFunction rank(boolean inclusive) {
    return new WorksheetFunction(
        "RVV",
        (x, row, column) -> {
          double[] sample = Values.numbers(x[0]);
          double value = Values.number(x[1]);
          int digits =
              x.length > 2 && !Values.isEmpty(x[2]) ? (int) Math.min(Values.number(x[2]), 15) : 3;
          Arrays.sort(sample);
          int below = (int) Arrays.stream(sample).filter(other -> other < value).count();
          if (below == sample.length || value < sample[0]) {
            return ErrorEval.NA;
          }
          double place =
              sample[below] == value
                  ? below
                  : below - (sample[below] - value) / (sample[below] - sample[below - 1]);
          double share =
              !inclusive
                  ? (place + 1) / (sample.length + 1)
                  : sample.length == 1 ? 1 : place / (sample.length - 1);
          BigDecimal exact = new BigDecimal(share, new MathContext(14));
          return digits < 1
              ? ErrorEval.NUM_ERROR
              : Values.of(exact.setScale(digits, RoundingMode.DOWN).doubleValue());
        });
  }
}
