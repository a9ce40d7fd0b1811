// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;

/** What a result says of the outputs with all factors low and all high. */
class ExtremesTest {
  /** The warnings of a linear model of eight factors, of which the first two have effects. */
  private static String warnings(Method method, Sign sign, double first, double second) {
    boolean random = method != Method.SB;
    Problem problem =
        new Problem(
            IntStream.range(0, 8).mapToObj(i -> Factor.of("x" + i, 0, 1).withSign(sign)).toList(),
            List.of(Response.of("y", 1)),
            MethodOptions.of(method),
            random ? Randomness.COMMON : Randomness.NONE,
            1);
    return String.join(
        "\n",
        Screening.of(problem)
            .finish(
                run ->
                    new double[] {
                      (first * run.scenario().coded(0) + second * run.scenario().coded(1)) / 2
                          + (random ? new SplittableRandom(run.seed()).nextGaussian() : 0)
                    })
            .warnings());
  }

  @EveryPublishedMethod
  void effectsThatCancelAreSuspected(Method method) {
    String warnings = warnings(method, Sign.PLUS, 5, -5);
    assertTrue(warnings.contains("y is the same with all factors low and all high"), warnings);
  }

  @Test
  void aFallAgainstTheSignsIsToldHoweverSmall() {
    for (Method method : List.of(Method.SB, Method.CSB_X, Method.CERTIFIED)) {
      String warnings = warnings(method, Sign.PLUS, 5, -5.25);
      assertTrue(warnings.contains("y fell where the signs say"), method + ": " + warnings);
    }
  }

  @Test
  void rightOrUnknownSignsDrawNoWarning() {
    assertEquals("", warnings(Method.SB, Sign.MINUS, -5, -5));
    assertEquals("", warnings(Method.SB, Sign.UNKNOWN, 5, -5));
    assertEquals("", warnings(Method.SB, Sign.UNKNOWN, 5, -9));
  }

  @Test
  void aModelThatIgnoresItsInputsIsToldWithoutSigns() {
    String warnings = warnings(Method.SB, Sign.UNKNOWN, 0, 0);
    assertTrue(warnings.contains("y is the same in all 16 runs"), warnings);
  }
}
