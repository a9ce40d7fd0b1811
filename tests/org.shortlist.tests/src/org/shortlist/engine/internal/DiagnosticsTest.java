// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.lab.Case;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

class DiagnosticsTest {
  private static final Polynomial SPARSE = Polynomial.sparse(32, 6, 4, 21);

  private static void assertSays(List<String> sentences, String words) {
    assertEquals(1, sentences.size(), sentences.toString());
    assertTrue(sentences.get(0).contains(words), sentences.toString());
  }

  private static Problem misSigned(Case subject, Method method, int row) {
    return Problems.withFactor(
        Problems.problem(subject, method), row, factor -> factor.withSign(Sign.MINUS));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"AUTO", "ROBUST"},
      mode = EnumSource.Mode.EXCLUDE)
  void findsTheFactorWithTheWrongSignAndTheOneItHid(Method method) {
    Case subject = Problems.quiet(method, Polynomial.of(0, 6, 0, 0, 0, 20, 0, 0, 0, 0));
    Snapshot result = Problems.finish(misSigned(subject, method, 5), subject.model(1));
    assertEquals(List.of(2, 6), Outcome.found(result));
    assertEquals(40, result.findings().get(5).effects().get(0).estimate(), 1.5);
    assertSays(result.warnings(), "The sign of x6 is wrong: from low to high it raises y1");
    assertSays(result.warnings(), "change its sign to +");
  }

  @ParameterizedTest
  @EnumSource(
      names = {"AUTO", "ROBUST"},
      mode = EnumSource.Mode.EXCLUDE)
  void namesTheResponseWhoseSignMustChange(Method method) {
    Case subject = Problems.quiet(method, Polynomial.of(0, 6, 0, 0), Polynomial.of(0, 9, 0, 0));
    Problem problem =
        Problems.withFactor(
            Problems.problem(subject, method), 1, factor -> factor.withSign("y2", Sign.MINUS));
    assertSays(
        Problems.finish(problem, subject.model(1)).warnings(), "change its sign for y2 to +");
  }

  @Test
  void namesANegativeGroupBeforeItHasFoundTheCulprit() {
    Case subject = Case.of(Spread.NONE, Polynomial.sparse(8, 5, 3));
    Screening search = Screening.of(misSigned(subject, Method.SB, 2));
    search.needed().forEach(run -> search.answer(run, subject.model(1).apply(run)));
    assertSays(search.snapshot().warnings(), "The 8 factors from x1 to x8 together move y1 by 10");
  }

  @Test
  void aWrongSignOnANegligibleFactorCostsNothing() {
    Case subject = Case.of(Spread.NONE, Polynomial.sparse(8, 1, 3));
    Snapshot result = Problems.finish(misSigned(subject, Method.SB, 2), subject.model(1));
    assertEquals(2, result.runs());
    assertEquals(1, result.warnings().size());
    assertTrue(result.warnings().get(0).startsWith("y1 fell where the signs say"));
  }

  @ParameterizedTest
  @EnumSource(names = {"REPLICATED_SB", "CHENG", "CSB", "CSB_X", "MSB"})
  void noiseAloneSeldomRaisesAWarning(Method method) {
    Case subject = Case.of(Spread.normal(5), SPARSE);
    int warned = 0;
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = subject.problem(MethodOptions.of(method), seed);
      warned += Problems.finish(problem, subject.model(seed)).warnings().isEmpty() ? 0 : 1;
    }
    assertTrue(warned <= 3, warned + " of 100 studies");
  }

  @ParameterizedTest
  @EnumSource(names = {"SB", "REPLICATED_SB", "CHENG", "CSB_X", "MSB"})
  void tellsWhetherMirrorsAreNeeded(Method method) {
    MethodOptions options = MethodOptions.of(method).withMirror(true);
    Case additive = Problems.quiet(method, SPARSE);
    Snapshot without = Problems.finish(additive, options);
    assertEquals(List.of(), without.warnings());
    assertSays(without.notes(), "Interactions are small");
    Snapshot with = Problems.finish(additive.withInteractions(2, false), options);
    assertSays(with.warnings(), "Interactions matter for y1");
    assertEquals(List.of(), with.notes());
  }

  @ParameterizedTest
  @EnumSource(names = {"REPLICATED_SB", "CHENG", "CSB", "CSB_X", "MSB", "CERTIFIED"})
  void noticesAModelThatIgnoresItsSeed(Method method) {
    Problem problem = Problems.problem(Case.of(Spread.normal(1), SPARSE), method);
    Snapshot result = Problems.finish(problem, Case.of(Spread.NONE, SPARSE).model(1));
    assertSays(result.warnings(), "the same outputs under every seed");
  }

  @EveryMethod
  void saysWhenScreeningDoesNotPay(Method method) {
    Case subject = Problems.quiet(method, Polynomial.sparse(12, 6, 1, 3, 5, 7, 9, 11));
    assertSays(
        Problems.finish(subject, MethodOptions.of(method)).warnings(),
        "6 of the 12 factors are important");
  }
}
