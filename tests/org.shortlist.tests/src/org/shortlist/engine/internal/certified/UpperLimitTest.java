// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/** Users stop when the limit is low enough, so it must seldom lie far below an undecided effect. */
class UpperLimitTest {
  private static final int FACTORS = 500;
  private static final int STUDIES = 30;

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void theLimitSeldomHidesALargeEffect(Randomness randomness) {
    List<Factor> factors =
        IntStream.range(0, FACTORS).mapToObj(i -> Factor.of("x" + i, -1, 1)).toList();
    int steps = 0;
    int tooLow = 0;
    for (int seed = 0; seed < STUDIES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] effects = new double[FACTORS];
      IntStream.range(0, 10)
          .forEach(i -> effects[random.nextInt(FACTORS)] = random.nextDouble(4, 15));
      Screening screening =
          Screening.of(
              new Problem(
                  factors,
                  List.of(Response.of("y", 2)),
                  MethodOptions.of(Method.CERTIFIED),
                  randomness,
                  seed));
      while (!screening.needed().isEmpty()) {
        for (Run run : screening.needed()) {
          screening.answer(
              run,
              IntStream.range(0, FACTORS)
                      .mapToDouble(i -> effects[i] * run.scenario().coded(i) / 2)
                      .sum()
                  + random.nextGaussian());
        }
        Snapshot now = screening.snapshot();
        double hidden =
            IntStream.range(0, FACTORS)
                .filter(i -> now.findings().get(i).verdict() == Verdict.UNDECIDED)
                .mapToDouble(i -> effects[i])
                .max()
                .orElse(0);
        steps++;
        tooLow += now.limits().get(now.limits().size() - 1).values().get(0) < 0.8 * hidden ? 1 : 0;
      }
    }
    assertTrue(tooLow <= 0.05 * steps, tooLow + " of " + steps + " steps");
  }
}
