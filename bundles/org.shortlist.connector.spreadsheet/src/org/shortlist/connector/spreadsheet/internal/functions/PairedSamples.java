// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions of two ranges, which use only the places at which both hold a number. */
final class PairedSamples {
  private final double[] first;
  private final double[] second;

  private interface Statistic {
    ValueEval of(PairedSamples pairs) throws ErrorResult;
  }

  private PairedSamples(ValueEval one, ValueEval other) throws ErrorResult {
    ValueGrid a = Conversions.grid(one);
    ValueGrid b = Conversions.grid(other);
    ErrorResult.require(a.size() == b.size(), ErrorEval.NA);
    DoubleStream.Builder firsts = DoubleStream.builder();
    DoubleStream.Builder seconds = DoubleStream.builder();
    for (int i = 0; i < a.size(); i++) {
      ValueEval left = Conversions.unlessError(a.at(i));
      if (Conversions.unlessError(b.at(i)) instanceof NumberEval y
          && left instanceof NumberEval x) {
        firsts.add(x.getNumberValue());
        seconds.add(y.getNumberValue());
      }
    }
    first = firsts.build().toArray();
    second = seconds.build().toArray();
    ErrorResult.require(first.length > 0, ErrorEval.DIV_ZERO);
  }

  static void addTo(Map<String, WorksheetFunction> all) {
    add(all, "SUMXMY2", pairs -> pairs.sum((a, b) -> (a - b) * (a - b)));
    add(all, "SUMX2MY2", pairs -> pairs.sum((a, b) -> a * a - b * b));
    add(all, "SUMX2PY2", pairs -> pairs.sum((a, b) -> a * a + b * b));
    add(all, "COVAR,COVARIANCE.P", pairs -> Conversions.ratio(pairs.across(), pairs.first.length));
    add(all, "COVARIANCE.S", pairs -> Conversions.ratio(pairs.across(), pairs.first.length - 1));
    add(all, "CORREL,PEARSON", pairs -> Conversions.of(pairs.correlation()));
    add(all, "RSQ", pairs -> Conversions.of(Math.pow(pairs.correlation(), 2)));
    add(all, "SLOPE", pairs -> Conversions.of(pairs.slope()));
    add(all, "INTERCEPT", pairs -> pairs.forecast(0));
    add(all, "STEYX", PairedSamples::standardError);
    define(
        all,
        "FORECAST,FORECAST.LINEAR",
        "VAA",
        x -> {
          double at = Conversions.number(x[0]);
          return new PairedSamples(x[1], x[2]).forecast(at);
        });
  }

  private static void add(Map<String, WorksheetFunction> all, String names, Statistic statistic) {
    define(all, names, "A", x -> statistic.of(new PairedSamples(x[0], x[1])));
  }

  private ValueEval sum(DoubleBinaryOperator term) {
    return Conversions.of(
        IntStream.range(0, first.length)
            .mapToDouble(i -> term.applyAsDouble(first[i], second[i]))
            .sum());
  }

  private static double products(double[] a, double[] b) {
    double meanOfA = Aggregates.mean(a);
    double meanOfB = Aggregates.mean(b);
    return IntStream.range(0, a.length).mapToDouble(i -> (a[i] - meanOfA) * (b[i] - meanOfB)).sum();
  }

  private double across() {
    return products(first, second);
  }

  private double correlation() throws ErrorResult {
    return Conversions.number(
        Conversions.ratio(across(), Math.sqrt(products(first, first) * products(second, second))));
  }

  private double slope() throws ErrorResult {
    return Conversions.number(Conversions.ratio(across(), products(second, second)));
  }

  private ValueEval forecast(double at) throws ErrorResult {
    return Conversions.of(Aggregates.mean(first) + slope() * (at - Aggregates.mean(second)));
  }

  private ValueEval standardError() throws ErrorResult {
    ErrorResult.require(first.length > 2, ErrorEval.DIV_ZERO);
    double residual = Math.max(0, products(first, first) - slope() * across());
    return Conversions.of(Math.sqrt(residual / (first.length - 2)));
  }
}
