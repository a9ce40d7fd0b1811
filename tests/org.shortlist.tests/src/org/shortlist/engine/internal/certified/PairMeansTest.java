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
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Screening;

class PairMeansTest {
  private static final int STUDIES = 60;

  /** How many studies warn. A seed shifts every run under it by far more than the other noise. */
  private static long warned(Randomness randomness, double interaction) {
    List<Factor> factors = IntStream.range(0, 64).mapToObj(i -> Factor.of("x" + i, -1, 1)).toList();
    double shared = randomness == Randomness.COMMON ? 50 : 0;
    return IntStream.range(0, STUDIES)
        .filter(
            seed -> {
              SplittableRandom own = new SplittableRandom(seed);
              return Screening.of(
                      new Problem(
                          factors,
                          List.of(Response.of("y", 4)),
                          MethodOptions.of(Method.CERTIFIED),
                          randomness,
                          seed))
                  .finish(
                      run -> {
                        Scenario x = run.scenario();
                        return new double[] {
                          6 * (x.coded(3) + x.coded(20) + x.coded(41) + x.coded(60))
                              + interaction * x.coded(3) * x.coded(41)
                              + shared * new SplittableRandom(run.seed()).nextGaussian()
                              + 2 * own.nextGaussian()
                        };
                      })
                  .warnings()
                  .stream()
                  .anyMatch(warning -> warning.startsWith("Interactions matter for y"));
            })
        .count();
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void noiseAloneIsNotTakenForAnInteraction(Randomness randomness) {
    long warned = warned(randomness, 0);
    assertTrue(warned <= 1, warned + " warnings");
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void aLargeInteractionIsUsuallyReported(Randomness randomness) {
    long warned = warned(randomness, 20);
    assertTrue(warned >= STUDIES / 2 + 2 * Math.sqrt(STUDIES * 0.25), warned + " warnings");
  }
}
