// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.engine.internal.robust.Unsigned.linear;
import static org.shortlist.engine.internal.robust.Unsigned.random;
import static org.shortlist.engine.internal.robust.Unsigned.x;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/**
 * The error rates, with six effects exactly at each threshold in much noise. Each check is also
 * made of a search with twice or four times the rates, which must fail it.
 */
class RatesTest {
  private static final int EACH = 6;
  private static final int STUDIES = 200;
  private static final double[] EFFECTS = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2};
  private static final double ALPHA = 0.05;
  private static final double MISSES = 0.10;

  private record Rates(double falseAlarms, double misses, double anyError) {
    /** Two standard errors above a rate, among so many verdicts. */
    static double bound(double rate, int count) {
      return rate + 2 * Math.sqrt(rate * (1 - rate) / count);
    }

    boolean keepsAlpha() {
      return falseAlarms <= bound(ALPHA, EACH * STUDIES);
    }

    boolean keepsPower() {
      return misses <= bound(MISSES, EACH * STUDIES);
    }
  }

  private static double noisy(Run run) {
    return linear(run, EFFECTS) + 2.5 * random(run).nextGaussian();
  }

  private static Rates measure(
      UnaryOperator<MethodOptions> options, Sign sign, ToDoubleFunction<Run> model, int studies) {
    int falseAlarms = 0;
    int misses = 0;
    int wrongStudies = 0;
    for (int seed = 0; seed < studies; seed++) {
      Problem problem =
          Unsigned.withFactors(
              Unsigned.with(Unsigned.problem(2 * EACH + 2, Randomness.INDEPENDENT, seed), options),
              row -> Factor.of("x" + row, -1, 1).withSign(sign));
      Snapshot result = Unsigned.screen(problem, model);
      int before = falseAlarms + misses;
      for (int row = 0; row < EACH; row++) {
        falseAlarms += result.findings().get(row).verdict() == Verdict.IMPORTANT ? 1 : 0;
        misses += result.findings().get(EACH + row).verdict() == Verdict.UNIMPORTANT ? 1 : 0;
      }
      wrongStudies += falseAlarms + misses > before ? 1 : 0;
    }
    double count = EACH * studies;
    return new Rates(falseAlarms / count, misses / count, (double) wrongStudies / studies);
  }

  private static Rates measure(Method method, double alpha, double power) {
    return measure(
        given ->
            given
                .withMethod(method)
                .withAlpha(alpha)
                .withPower(power)
                .withSettle(method == Method.ROBUST),
        Sign.UNKNOWN,
        RatesTest::noisy,
        STUDIES);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "CERTIFIED"})
  void theRatesHoldAtTheThresholdsAndLooserOnesWouldBeNoticed(Method method) {
    Rates stated = measure(method, ALPHA, 1 - MISSES);
    assertTrue(stated.keepsAlpha() && stated.keepsPower(), stated.toString());
    Rates loose = measure(method, 0.20, 0.80);
    assertTrue(!loose.keepsAlpha() && !loose.keepsPower(), loose.toString());
  }

  @Test
  void theyHoldWithEverySignWrongAndTermsOfThirdOrder() {
    ToDoubleFunction<Run> model =
        run -> noisy(run) + (x(run, 0) - x(run, EACH)) * x(run, 2 * EACH) * x(run, 2 * EACH + 1);
    Rates rates = measure(given -> given.withSettle(true), Sign.MINUS, model, STUDIES);
    assertTrue(rates.keepsAlpha() && rates.keepsPower(), rates.toString());
  }

  @Test
  void familywiseBoundsTheChanceOfAnyError() {
    int studies = 60;
    double bound = Rates.bound(ALPHA + MISSES, studies);
    UnaryOperator<MethodOptions> each = given -> given.withSettle(true);
    UnaryOperator<MethodOptions> all = given -> given.withSettle(true).withFamilywise(true);
    assertTrue(measure(all, Sign.UNKNOWN, RatesTest::noisy, studies).anyError() < bound);
    assertTrue(measure(each, Sign.UNKNOWN, RatesTest::noisy, studies).anyError() > bound);
  }
}
