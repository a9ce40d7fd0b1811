// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.result;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;

/** The forecast of the runs that a search has left. */
class TimeLeftTest {
  private static final Response PLAIN = Response.of("y", 1);

  @Test
  void theTimeLeftFollowsTheRunsLeft() {
    List<Factor> factors = IntStream.range(0, 500).mapToObj(i -> Factor.of("x" + i, 0, 1)).toList();
    Screening screening =
        Screening.of(
            new Problem(factors, List.of(PLAIN), MethodOptions.of(Method.SB), Randomness.NONE, 1));
    Map<Integer, Double> forecasts = new HashMap<>();
    while (!screening.needed().isEmpty()) {
      forecasts.put(screening.runs(), TimeLeft.runsLeft(screening.snapshot()));
      for (Run run : List.copyOf(screening.needed())) {
        screening.answer(
            run,
            new double[] {
              IntStream.range(0, 8).mapToDouble(i -> 3 * run.scenario().coded(61 * i)).sum()
            });
      }
    }
    int total = screening.runs();
    forecasts.forEach(
        (runs, left) -> {
          double ratio = left / (total - runs);
          assertTrue(
              runs < total / 10 || runs > total * 0.8 || ratio > 0.5 && ratio < 2,
              runs + ": " + ratio);
        });
  }
}
