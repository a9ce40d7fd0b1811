// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleTest {
  /** The reference values come from a separate quadrature of the double integral. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 0.95, 5, 4.32456, 3",
    "0.05, 0.90, 5, 3.37336, 3.20309",
    "0.05, 0.90, 10, 2.45464, 3.15923",
    "0.05, 0.90, 25, 2.11729, 3.13948",
    "0.025, 0.95, 5, 5.60743, 3.16918"
  })
  void matchesReferenceConstants(double alpha, double power, int initial, double a0, double r0) {
    Triangle triangle = Triangle.of(alpha, 1 - power, initial).between(2, 4);
    assertEquals(a0, triangle.intercept(), 5e-5);
    assertEquals(r0, triangle.drift(), 5e-5);
    assertEquals(0.5, triangle.slope());
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 2", "1e-7, 5", "1e-6, 100000", "0.001, 3", "0.05, 2", "0.3, 400", "0.499, 5"})
  void equalRatesGiveTheClosedForm(double rate, int initial) {
    double eta = Math.expm1(-2 * Math.log(2 * rate) / (initial - 1)) / 2;
    double closedForm = 2 * eta * (initial - 1) / (70 - 10);
    Triangle triangle = Triangle.of(rate, rate, initial).between(10, 70);
    assertEquals(closedForm, triangle.intercept(), 1e-5 * closedForm);
    assertEquals(40, triangle.drift(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 0.4999, 2", "0.4999, 1e-6, 2", "1e-8, 0.49, 100000", "0.49999999999, 0.1, 5"})
  void solvesAtTheEdgesOfTheAllowedRates(double alpha, double miss, int initial) {
    Triangle triangle = Triangle.of(alpha, miss, initial);
    assertTrue(triangle.intercept() > 0 && Double.isFinite(triangle.intercept()));
    assertTrue(triangle.drift() > 0 && triangle.drift() < 4);
    assertEquals(alpha < miss, triangle.drift() > 2);
  }

  @Test
  void unequalRatesSatisfyThePapersEquationsBySimulation() {
    Triangle triangle = Triangle.of(0.3, 0.02, 7);
    Well19937c random = new Well19937c(1);
    ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(random, 6);
    SummaryStatistics alarms = new SummaryStatistics();
    SummaryStatistics misses = new SummaryStatistics();
    for (int i = 0; i < 20_000; i++) {
      double variance = triangle.intercept() * chiSquared.sample() / 6;
      double noise = Math.sqrt(variance) * random.nextGaussian();
      alarms.addValue(1 / (1 + Math.exp(2 * (triangle.drift() * variance + noise))));
      misses.addValue(1 / (1 + Math.exp(2 * ((4 - triangle.drift()) * variance + noise))));
    }
    assertEquals(0.3, alarms.getMean(), 4 * alarms.getStandardDeviation() / Math.sqrt(20_000));
    assertEquals(0.02, misses.getMean(), 4 * misses.getStandardDeviation() / Math.sqrt(20_000));
  }
}
