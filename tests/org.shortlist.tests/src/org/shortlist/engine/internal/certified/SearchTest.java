// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.engine.internal.Problems.certified;
import static org.shortlist.engine.internal.Problems.finish;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Level;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/** What the search finds and what it costs. */
class SearchTest {
  private static final MethodOptions OPTIONS = MethodOptions.of(Method.CERTIFIED);
  private static final Case SPARSE =
      Case.of(Spread.normal(1), Polynomial.sparse(200, 5, 1, 51, 101, 151));

  /** A large effect that varies with the seed, and interacts with one near the threshold. */
  private static final Case UNEVEN = Case.of(Spread.normal(1), Polynomial.of(40, 0, 0, 5, 0, 1));

  private static double[] uneven(Run run) {
    double[] outputs = UNEVEN.model(1).apply(run);
    double slope = 15 * new SplittableRandom(run.seed()).nextGaussian() + run.scenario().coded(3);
    outputs[0] += slope * run.scenario().coded(0);
    return outputs;
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void findsScatteredFactorsAndMergesTheQuietOnes(Randomness randomness) {
    Snapshot result = finish(certified(SPARSE, randomness), SPARSE.model(1));
    assertEquals(List.of(1, 51, 101, 151), Outcome.found(result));
    assertTrue(result.important().stream().allMatch(found -> found.effects().get(0).lower() >= 4));
    assertEquals(40, result.groups().get(0).effects().get(0).estimate(), 4);
    assertTrue(result.groups().stream().anyMatch(group -> group.state() == State.MERGED));
    assertTrue(result.limits().get(result.limits().size() - 1).values().get(0) < 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void betsAreSettledOnlyOnFreshSeedsAndOnHeldLevelsThatCancel(Randomness randomness) {
    CertifiedSearch search = new CertifiedSearch(certified(UNEVEN, randomness));
    Set<Integer> seeds = new HashSet<>();
    boolean held = false;
    for (List<Round> plan = search.plan(); !plan.isEmpty(); plan = search.plan()) {
      for (Round round : plan) {
        double[] levels = new double[UNEVEN.size()];
        for (Pair pair : round.pairs()) {
          assertTrue(seeds.add(pair.first().seed()) || !round.fair());
          for (int row = 0; row < levels.length; row++) {
            levels[row] += pair.first().scenario().coded(row) + pair.second().scenario().coded(row);
          }
        }
        for (double sum : levels) {
          assertTrue(sum == 0 || !round.fair());
        }
        held |= round.pairs().size() == 2;
      }
      search.absorb(
          plan, pair -> new double[] {uneven(pair.first())[0] - uneven(pair.second())[0]}, 0);
    }
    assertEquals(randomness == Randomness.COMMON, held);
  }

  @Test
  void holdingSettledFactorsTakesTheirNoiseAway() {
    Snapshot result = finish(certified(UNEVEN, Randomness.COMMON), SearchTest::uneven);
    assertEquals(List.of(1, 4), Outcome.found(result));
    // With every factor mirrored, the small effects would need about 500 runs.
    assertTrue(result.runs() < 120, result.runs() + " runs");
  }

  @Test
  void takesAQuarterOfTheRunsOfCsbX() {
    Outcome outcome = Outcome.of(SPARSE, OPTIONS, 30, 1);
    assertTrue(outcome.runs().value() < 270 / 4.0, outcome.runs().toString());
    assertEquals(0, outcome.anyError().value());
  }

  @Test
  void familywiseBoundsTheChanceOfAnyFalseAlarm() {
    Case edge = Case.of(Spread.normal(6), Polynomial.of(2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2));
    int studies = 100;
    double bound = 0.05 + 3 * Math.sqrt(0.05 * 0.95 / studies);
    assertTrue(
        Outcome.of(edge, OPTIONS.withFamilywise(true), studies, 1).anyError().value() < bound);
    assertTrue(Outcome.of(edge, OPTIONS, studies, 1).anyError().value() > bound);
  }

  @Test
  void aBatchSizeCutsTheSteps() {
    Screening search = Screening.of(SPARSE.problem(OPTIONS.withBatchSize(16), 1));
    Function<Run, double[]> model = SPARSE.model(1);
    int steps = 0;
    for (List<Run> runs = search.needed(); !runs.isEmpty(); runs = search.needed()) {
      assertTrue(runs.size() <= 16);
      runs.forEach(run -> search.answer(run, model.apply(run)));
      steps++;
    }
    assertEquals(List.of(1, 51, 101, 151), Outcome.found(search.snapshot()));
    assertTrue(steps <= 10, steps + " steps");
  }

  @Test
  void mostRunsOfferedAheadAreNeededLater() {
    Case noisy = Case.of(Spread.normal(8), Polynomial.of(2, 4, 0, 3));
    Screening search = Screening.of(noisy.problem(OPTIONS, 1));
    Set<Run> offered = new HashSet<>();
    Set<Run> used = new HashSet<>();
    for (List<Run> runs = search.needed(); !runs.isEmpty(); runs = search.needed()) {
      offered.addAll(search.ahead(14));
      used.addAll(runs);
      runs.forEach(run -> search.answer(run, noisy.model(1).apply(run)));
    }
    long useful = offered.stream().filter(used::contains).count();
    assertTrue(2 * useful > used.size() && 3 * useful > 2 * offered.size());
  }

  @Test
  void responsesShareRunsAndKeepTheirOwnVerdictsAndSigns() {
    Case two =
        Case.of(
            Spread.normal(0.3),
            Polynomial.of(9, 0, 0, -7, 0, 0, 0, 0),
            Polynomial.of(-6, 0, 0, 0, 0, 0, 8, 0));
    Snapshot result = finish(two, OPTIONS);
    assertEquals(List.of(1, 4, 7), Outcome.found(result));
    assertEquals(
        List.of(Verdict.IMPORTANT, Verdict.UNIMPORTANT), result.findings().get(3).verdicts());
    Effect opposed = result.findings().get(0).effects().get(1);
    assertEquals(-12, opposed.estimate(), 1);
    assertTrue(opposed.lower() > -16 && opposed.upper() < -8, opposed.toString());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void wordsIntegersDummiesAndTheUsersGroupsAreKept() {
    List<Factor> factors =
        List.of(
            Factor.of("rule", new Level("FIFO"), new Level("SPT")).withSign(Sign.MINUS),
            Factor.of("a", 0, 1).withGroup("line"),
            Factor.of("fixed", 2, 2),
            Factor.of("machines", Level.of(2), Level.of(3)).withGroup("shop"),
            Factor.of("b", 0, 1).withGroup("line"));
    Problem problem =
        new Problem(factors, List.of(Response.of("y", 1)), OPTIONS, Randomness.COMMON, 1);
    Snapshot result =
        finish(
            problem,
            run -> {
              assertFalse(run.scenario().hasOtherLevels() || run.scenario().high().get(2));
              assertTrue(run.scenario().centre().isEmpty());
              return new double[] {3 * run.scenario().coded(3) - 4 * run.scenario().coded(0)};
            });
    assertEquals(List.of(1, 4), Outcome.found(result));
    assertEquals(List.of(0, 1, 4, 3), result.axis());
    assertEquals(-8, result.findings().get(0).effects().get(0).estimate(), 0.1);
  }
}
