// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

class ChecksTest {
  private static final Polynomial MEAN = Polynomial.of(1, 2);
  private static final Case RANDOM = Case.of(Spread.normal(1), MEAN);
  private static final Case EXACT = Case.of(Spread.NONE, MEAN);
  private static final MethodOptions CSB_X = MethodOptions.of(Method.CSB_X);
  private static final MethodOptions SB = MethodOptions.of(Method.SB);

  /** Each fault's place, with a ! if it is an error. */
  private static List<String> places(Problem problem) {
    return Screening.check(problem).stream()
        .map(fault -> (fault.isError() ? "!" : "") + fault.key() + fault.factor())
        .toList();
  }

  private static List<String> places(Case subject, MethodOptions options) {
    return places(subject.problem(options, 1));
  }

  @EveryMethod
  void defaultsAreFaultless(Method method) {
    assertEquals(List.of(), places(Problems.quiet(method, MEAN, MEAN), MethodOptions.of(method)));
  }

  @EveryMethod
  void eachMethodIsRegisteredOnce(Method method) {
    assertEquals(1, Methods.all().stream().filter(one -> one.method() == method).count());
  }

  @Test
  void autoTakesRobustOnlyWhenSignsAreHintsOrAThresholdIsAShare() {
    MethodOptions auto = MethodOptions.of(Method.AUTO);
    assertChooses(Method.ROBUST, EXACT, auto.withSignsAreHints(true));
    assertChooses(Method.ROBUST, RANDOM.withThresholds(0, 0), auto.withSignsAreHints(true));
    List<Response> share = List.of(Response.of("y", 0).withShares(0.1, 0.2));
    Problem problem = new Problem(EXACT.factors(), share, auto, Randomness.NONE, 1);
    assertEquals(Method.ROBUST, Screening.of(problem).snapshot().method());
  }

  @Test
  void reportsEveryBadOptionAtOnce() {
    MethodOptions bad =
        CSB_X
            .withAlpha(Double.NaN)
            .withPower(90)
            .withFamilywise(true)
            .withInitialReplications(1)
            .withTop(0)
            .withMirror(false)
            .withLevels(4);
    assertEquals(
        List.of(
            "!method.alpha",
            "!method.power",
            "!method.familywise",
            "!method.initial_replications",
            "!method.top",
            "!method.mirror",
            "!method.levels"),
        places(RANDOM, bad));
    assertThrows(IllegalArgumentException.class, () -> Screening.of(RANDOM.problem(bad, 1)));
  }

  @Test
  void certifiedHasOptionsOfItsOwn() {
    MethodOptions options =
        MethodOptions.of(Method.CERTIFIED).withPower(0.8).withFamilywise(true).withBatchSize(8);
    assertEquals(List.of(), places(RANDOM, options));
    assertEquals(List.of(), places(RANDOM, options.withMethod(Method.AUTO)));
    assertEquals(
        List.of("!response.y1.ignore_below", "!method.top"),
        places(RANDOM.withThresholds(0, 0), options.withTop(2)));
    assertEquals(
        List.of("!method.batch_size", "!method.mirror", "method.initial_replications"),
        places(RANDOM, options.withBatchSize(1).withMirror(false).withInitialReplications(5)));
  }

  @Test
  void aFaultSaysThatAutoChoseTheMethod() {
    MethodOptions options = MethodOptions.of(Method.AUTO).withFamilywise(true).withTop(2);
    String message = Screening.check(RANDOM.problem(options, 1)).get(0).message();
    assertTrue(message.startsWith("The method certified, which auto chose,"), message);
  }

  @Test
  void warnsOfOptionsWithoutEffect() {
    assertEquals(
        List.of("method.alpha", "method.power", "method.initial_replications", "method.batch_size"),
        places(
            EXACT, SB.withAlpha(0.1).withPower(0.8).withInitialReplications(3).withBatchSize(8)));
  }

  @Test
  void warnsOfAMethodThatDoesNotSuitTheModel() {
    assertEquals(List.of("model.random"), places(RANDOM, SB));
    assertEquals(List.of("model.random"), places(EXACT, CSB_X));
  }

  @Test
  void sequentialTestsNeedTwoDifferentThresholds() {
    assertEquals(List.of("!response.y1.ignore_below"), places(RANDOM.withThresholds(0, 0), CSB_X));
    assertEquals(List.of("!response.y1.must_find"), places(RANDOM.withThresholds(3, 3), CSB_X));
    assertEquals(List.of(), places(EXACT.withThresholds(0, 0), SB));
  }

  @Test
  void threeLevelsNeedACentreOrABase() {
    Factor machines = Factor.of("machines", Level.of(1), Level.of(4));
    Problem problem = RANDOM.problem(CSB_X.withLevels(3), 1);
    assertEquals(List.of("!machines"), places(Problems.withFactor(problem, 0, old -> machines)));
    assertEquals(
        List.of(), places(Problems.withFactor(problem, 0, old -> machines.withBase(Level.of(2)))));
    assertEquals(List.of("!method.levels"), places(EXACT, SB.withLevels(3)));
  }

  @Test
  void needsFactorsAndDistinctResponses() {
    Response y = Response.of("y", 1);
    assertEquals(List.of("!factors", "!response"), places(Problems.problem(List.of())));
    assertEquals(List.of("!response.y"), places(Problems.problem(EXACT.factors(), y, y)));
  }

  @Test
  void autoSaysWhatItChose() {
    MethodOptions auto = MethodOptions.of(Method.AUTO);
    Case twoResponses = Case.of(Spread.normal(1), MEAN, MEAN);
    assertChooses(Method.SB, EXACT, auto);
    assertChooses(Method.REPLICATED_SB, RANDOM.withThresholds(0, 0), auto);
    assertChooses(Method.CERTIFIED, RANDOM, auto);
    assertChooses(Method.CERTIFIED, twoResponses, auto);
    assertChooses(Method.CSB_X, RANDOM, auto.withTop(1));
    assertChooses(Method.CSB_X, RANDOM, auto.withInitialReplications(9));
    assertChooses(Method.CSB, RANDOM, auto.withMirror(false));
    assertChooses(Method.MSB, twoResponses, auto.withLevels(3));
  }

  private static void assertChooses(Method method, Case subject, MethodOptions options) {
    Snapshot start = Screening.of(subject.problem(options, 1)).snapshot();
    assertEquals(method, start.method());
    assertTrue(start.notes().get(0).contains("chose " + method.id() + ", because"));
  }
}
