// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.engine.internal.Problems.certified;
import static org.shortlist.engine.internal.Problems.finish;
import static org.shortlist.engine.internal.Problems.withSigns;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/** The search ends on models that are awkward, and says what was awkward about them. */
class EndingTest {
  private static final MethodOptions OPTIONS = MethodOptions.of(Method.CERTIFIED);

  private static void assertSettled(Snapshot result, int mostRuns) {
    assertEquals(0, result.count(Verdict.UNDECIDED), result.warnings().toString());
    assertTrue(result.runs() <= mostRuns, result.runs() + " runs");
  }

  private static void assertWarns(Snapshot result, String words) {
    assertTrue(
        result.warnings().stream().anyMatch(warning -> warning.contains(words)),
        result.warnings().toString());
  }

  @ParameterizedTest
  @EnumSource(Randomness.class)
  void withoutNoiseAndWithEffectsAtTheThresholds(Randomness claimed) {
    Case exact = Case.of(Spread.NONE, Polynomial.of(0, 2, 0, 0, 4, 0, 2, 1e7, 0, 4));
    Snapshot result = finish(certified(exact, claimed), exact.model(1));
    assertEquals(List.of(5, 8, 10), Outcome.found(result));
    assertEquals(8, result.findings().get(4).effects().get(0).estimate(), 0.1);
    assertSettled(result, 120);
    if (claimed != Randomness.NONE) {
      assertWarns(result, "same outputs under every seed");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void withEffectsOfVeryDifferentSizes(Randomness randomness) {
    Case subject = Case.of(Spread.normal(1), Polynomial.of(1e12, 0, 0, 6, 0, 0, 1e6, 0));
    Snapshot result = finish(certified(subject, randomness), subject.model(1));
    assertEquals(List.of(1, 4, 7), Outcome.found(result));
    assertSettled(result, 100);
  }

  @Test
  void withManySmallEffectsThatAddUp() {
    double[] main = new double[600];
    Arrays.fill(main, 0.1);
    main[77] = 6;
    Snapshot result = finish(Case.of(Spread.normal(1), Polynomial.of(main)), OPTIONS);
    assertEquals(List.of(78), Outcome.found(result));
    assertSettled(result, 800);
  }

  @Test
  void withNoEffectAtAll() {
    Snapshot result = finish(Case.of(Spread.normal(1), Polynomial.sparse(1000, 0)), OPTIONS);
    assertEquals(1000, result.count(Verdict.UNIMPORTANT));
    assertEquals(List.of(), result.warnings());
    assertSettled(result, 20);
  }

  @Test
  void withMoreImportantFactorsThanItTracksAtOnce() {
    double[] main = new double[200];
    Arrays.setAll(main, factor -> 6 + factor % 7);
    Snapshot result = finish(Case.of(Spread.normal(1), Polynomial.of(main)), OPTIONS);
    assertEquals(200, result.count(Verdict.IMPORTANT));
    assertWarns(result, "saves little or nothing");
    assertSettled(result, 1000);
  }

  @Test
  void withMoreUnknownSignsThanItTracksAtOnce() {
    double[] main = new double[200];
    main[6] = 8;
    main[7] = -8;
    main[190] = -8;
    Case subject = Case.of(Spread.normal(1), Polynomial.of(main));
    Problem unknown = withSigns(certified(subject, Randomness.INDEPENDENT), Sign.UNKNOWN);
    Snapshot result = finish(unknown, subject.model(1));
    assertEquals(List.of(7, 8, 191), Outcome.found(result));
    assertEquals(-16, result.findings().get(190).effects().get(0).estimate(), 2);
    assertEquals(List.of(), result.warnings());
    assertSettled(result, 200);
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void withAWrongSignItFindsTheCulpritAndTheFactorThatItHid(Randomness randomness) {
    double[] main = new double[64];
    main[10] = -12;
    main[12] = 6;
    Case subject = Case.of(Spread.normal(1), Polynomial.of(main));
    Snapshot result =
        finish(withSigns(certified(subject, randomness), Sign.PLUS), subject.model(1));
    assertEquals(List.of(11, 13), Outcome.found(result));
    assertWarns(result, "The sign of x11 is wrong: from low to high it lowers y1");
    assertSettled(result, 100);
  }

  @ParameterizedTest
  @EnumSource(Randomness.class)
  void withAModelThatIsFarFromSecondOrder(Randomness randomness) {
    List<ToDoubleFunction<Run>> models =
        List.of(
            run -> Math.exp(0.5 * run.scenario().high().cardinality()),
            run -> run.scenario().high().cardinality() == 9 ? 200 : 0,
            run -> 9 * (run.scenario().high().cardinality() % 2),
            run -> 20 * new SplittableRandom(run.scenario().hashCode()).nextDouble());
    Problem problem = certified(Case.of(Spread.NONE, Polynomial.sparse(9, 0)), randomness);
    for (ToDoubleFunction<Run> model : models) {
      Snapshot result = finish(problem, run -> new double[] {model.applyAsDouble(run)});
      assertTrue(result.finished());
      assertTrue(result.runs() < 20_000, result.runs() + " runs");
      if (result.count(Verdict.UNDECIDED) > 0) {
        assertWarns(result, "gave up");
      }
    }
  }
}
