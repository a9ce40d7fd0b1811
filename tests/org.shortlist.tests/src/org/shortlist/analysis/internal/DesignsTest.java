// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignsTest {
  /** A product of factors as a column, turned so that it starts with +1. */
  private static List<Integer> column(Fraction fraction, int... factors) {
    return IntStream.range(0, fraction.rows())
        .mapToObj(
            row ->
                IntStream.of(factors)
                    .map(factor -> fraction.level(row, factor) * fraction.level(0, factor))
                    .reduce(1, (a, b) -> a * b))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 2", "2, 4, 4", "5, 16, 16", "8, 16, 64", "11, 32, 128", "17, 64, 256"})
  void fractionsHaveTheirResolutionAndUsualSize(int factors, int rowsOfIv, int rowsOfV) {
    Fraction four = Fraction.ofResolutionIv(factors);
    Fraction five = Fraction.ofResolutionV(factors);
    assertEquals(
        List.of(rowsOfIv, rowsOfIv, rowsOfV),
        List.of(four.rows(), Fraction.rowsOfResolutionIv(factors), five.rows()));
    Set<List<Integer>> mainsOfFour = new HashSet<>();
    Set<List<Integer>> termsOfFive = new HashSet<>(Set.of(column(five)));
    IntStream.range(0, factors).forEach(i -> mainsOfFour.add(column(four, i)));
    for (int i = 0; i < factors; i++) {
      termsOfFive.add(column(five, i));
      for (int j = 0; j < i; j++) {
        termsOfFive.add(column(five, i, j));
        mainsOfFour.remove(column(four, i, j));
      }
    }
    assertEquals(factors, mainsOfFour.size());
    assertEquals(1 + factors * (factors + 1) / 2, termsOfFive.size());
  }

  @Test
  void forecastsMatchTables3To5OfBettonvilAndKleijnen() {
    List<Forecast> forecasts =
        IntStream.rangeClosed(0, 8).mapToObj(k -> Forecast.ofBifurcation(1024, k, false)).toList();
    assertEquals(
        List.of(2, 12, 21, 29, 37, 44, 51, 58, 65),
        forecasts.stream().map(forecast -> (int) forecast.worst()).toList());
    assertEquals(
        List.of(2, 12, 12, 13, 13, 15, 15, 16, 16),
        forecasts.stream().map(forecast -> (int) forecast.best()).toList());
    Map.of(0.0001, 3.0, 0.001, 11.4, 0.01, 70.5, 0.1, 374.2)
        .forEach(
            (p, runs) ->
                assertEquals(runs, Forecast.ofBifurcation(1024, 1024 * p, false).expected(), 0.05));
  }

  @Test
  void whenEveryFactorMattersEachCostsOneSplit() {
    for (int factors = 1; factors < 70; factors++) {
      assertEquals(
          new Forecast(2 * factors, 2 * factors, 2 * factors),
          Forecast.ofBifurcation(factors, factors, true));
    }
  }
}
