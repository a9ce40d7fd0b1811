// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.engine.Verdict.IMPORTANT;
import static org.shortlist.engine.Verdict.UNDECIDED;
import static org.shortlist.engine.Verdict.UNIMPORTANT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/** Verdicts and effects, on the user's scale: twice the β of the laboratory's models. */
class FindingsTest {
  private static final MethodOptions SB = MethodOptions.of(Method.SB);

  private static void assertFinding(Finding finding, List<?> verdicts, double... effects) {
    assertEquals(verdicts, finding.verdicts());
    for (int response = 0; response < effects.length; response++) {
      assertEquals(effects[response], finding.effects().get(response).estimate(), 1.5);
    }
  }

  @EveryMethod
  void eachResponseGetsItsOwnVerdictsAndRealSigns(Method method) {
    Case subject =
        Problems.quiet(
            method, Polynomial.of(6, 0, -7, 0, -0.0, 0, 0), Polynomial.of(0, 0, 8, 0, -9, 0, -5));
    Snapshot result = Problems.finish(subject, MethodOptions.of(method));
    assertEquals(List.of(1, 3, 5, 7), Outcome.found(result));
    assertFinding(result.findings().get(0), List.of(IMPORTANT, UNIMPORTANT), 12, 0);
    assertFinding(result.findings().get(2), List.of(IMPORTANT, IMPORTANT), -14, 16);
    assertFinding(result.findings().get(4), List.of(UNIMPORTANT, IMPORTANT), 0, -18);
    assertFinding(result.findings().get(6), List.of(UNIMPORTANT, IMPORTANT), 0, -10);
    assertEquals(List.of(), result.warnings());
  }

  @EveryMethod
  void unknownSignsAreScreenedAloneAndBothWays(Method method) {
    Case subject = Problems.quiet(method, Polynomial.of(6, -6, 0, 0, 0, 0));
    Problem problem = Problems.problem(subject, method);
    for (int row = 0; row < 3; row++) {
      problem = Problems.withFactor(problem, row, factor -> factor.withSign("y1", Sign.UNKNOWN));
    }
    Snapshot result = Problems.finish(problem, subject.model(1));
    assertFinding(result.findings().get(0), List.of(IMPORTANT), 12);
    assertFinding(result.findings().get(1), List.of(IMPORTANT), -12);
    assertFinding(result.findings().get(2), List.of(UNIMPORTANT), 0);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aTwoSidedSequentialTestKeepsItsRates() {
    Case subject = Case.of(Spread.normal(6), Polynomial.of(-2, -4));
    Outcome outcome =
        Outcome.of(
            subject,
            MethodOptions.of(Method.CSB_X),
            1500,
            1,
            problem -> Screening.of(Problems.withSigns(problem, Sign.UNKNOWN)));
    Mean power = outcome.power();
    assertTrue(outcome.falsePositives().value() <= 0.05, outcome.falsePositives().toString());
    assertTrue(power.value() + 3 * power.error() >= 0.9, power.toString());
  }

  @EveryPublishedMethod
  void topFindsTheLargestAndLeavesTheRestUndecided(Method method) {
    Case subject = Problems.quiet(method, Polynomial.of(6, 0, 0, 0, 0, 30, 0, 0, 9, 20));
    Snapshot result = Problems.finish(subject, MethodOptions.of(method).withTop(2));
    assertTrue(result.finished());
    assertEquals(List.of(6, 10), Outcome.found(result));
    assertEquals(UNDECIDED, result.findings().get(0).verdict());
    assertEquals(18, result.limits().get(result.limits().size() - 1).values().get(0), 1.5);
  }

  @Test
  void aGroupedFactorHasBoundsInTheDirectionOfItsSign() {
    Snapshot result = Problems.finish(Case.of(Spread.NONE, Polynomial.of(0.5, -1, 5, 0)), SB);
    assertEquals(new Effect(Double.NaN, 0, 3), result.findings().get(0).effects().get(0));
    assertEquals(new Effect(Double.NaN, -3, 0), result.findings().get(1).effects().get(0));
    assertEquals(Effect.exact(10), result.findings().get(2).effects().get(0));
    assertEquals(
        List.of(List.of(13.0), List.of(10.0), List.of(3.0)),
        result.limits().stream().map(Snapshot.Limit::values).toList());
  }

  @Test
  void theLimitFallsBeforeTheSecondPartOfAGroupIsTested() {
    Case subject = Case.of(Spread.NONE, Polynomial.of(5, 6, 0, 8));
    Snapshot result = Problems.finish(subject, MethodOptions.of(Method.CSB_X));
    assertEquals(
        List.of(38.0, 22.0, 16.0, 0.0),
        result.limits().stream().map(limit -> limit.values().get(0)).toList());
  }

  @Test
  void roundingIsNotAnEffect() {
    Case subject =
        Case.of(Spread.NONE, Polynomial.sparse(64, 0.1, 7, 40))
            .withThresholds(0, 0)
            .withInteractions(3, true);
    Snapshot result = Problems.finish(subject, SB);
    assertEquals(List.of(7, 40), Outcome.found(result));
    assertEquals(24, result.runs());
  }

  @Test
  void anEffectExactlyAtTheThresholdIsUnimportant() {
    Case subject = Case.of(Spread.NONE, Polynomial.of(.1, .1, .1, .1, .2)).withThresholds(.1, .2);
    assertEquals(List.of(5), Outcome.found(Problems.finish(subject, SB)));
  }

  @ParameterizedTest
  @CsvSource({
    "SB, 2, true", "REPLICATED_SB, 2, true", "CHENG, 2, true", "CSB_X, 2, true", "CSB_X, 3, true",
    "MSB, 3, true", "SB, 2, false", "REPLICATED_SB, 2, false", "CSB, 3, false", "MSB, 2, false"
  })
  void onlyMirrorsCancelInteractions(Method method, int levels, boolean mirror) {
    Case linear = Problems.quiet(method, Polynomial.of(0, -6, 0, 0, 0, 0, 8, 0, 0));
    MethodOptions options = MethodOptions.of(method).withLevels(levels).withMirror(mirror);
    Snapshot result = Problems.finish(mirror ? linear.withInteractions(5, true) : linear, options);
    assertEquals(List.of(2, 7), Outcome.found(result));
    assertFinding(result.findings().get(1), List.of(IMPORTANT), -12);
    if (!mirror) {
      Snapshot misled = Problems.finish(linear.withInteractions(5, true), options);
      assertNotEquals(List.of(2, 7), Outcome.found(misled));
    }
  }
}
