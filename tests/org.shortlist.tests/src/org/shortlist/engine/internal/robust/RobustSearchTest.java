// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.engine.internal.robust.Unsigned.linear;
import static org.shortlist.engine.internal.robust.Unsigned.problem;
import static org.shortlist.engine.internal.robust.Unsigned.random;
import static org.shortlist.engine.internal.robust.Unsigned.screen;
import static org.shortlist.engine.internal.robust.Unsigned.x;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.robust.KnownModel;
import org.shortlist.lab.robust.Lifelike;
import org.shortlist.lab.robust.SparseCase;

/** What the search finds, what it costs, and what it says. */
class RobustSearchTest {
  private static double borderline(Run run) {
    return linear(run, 9, 1.5, -1.5, 1.45) + 1.5 * random(run).nextGaussian();
  }

  @Test
  void findsThreeOf128InUnder40RunsWithNoSigns() {
    SummaryStatistics runs = new SummaryStatistics();
    for (int seed = 0; seed < 20; seed++) {
      KnownModel known = new SparseCase(3, 128, 10, 0).draw(seed);
      Snapshot result = known.screen();
      assertEquals(3, known.large(result, Verdict.IMPORTANT));
      assertEquals(125, result.count(Verdict.UNIMPORTANT));
      runs.addValue(result.runs());
    }
    assertTrue(runs.getMean() < 40, runs.toString());
  }

  @Test
  void isRightOnLifelikeModelsAndItsIntervalsHold() {
    int errors = 0;
    int large = 0;
    int held = 0;
    SummaryStatistics reach = new SummaryStatistics();
    for (int seed = 0; seed < 15; seed++) {
      KnownModel known = Lifelike.draw(seed);
      Snapshot result = known.screen();
      errors += known.falseAlarms(result) + known.large(result, Verdict.UNIMPORTANT);
      for (int row = 0; row < known.effects().length; row++) {
        Effect effect = result.findings().get(row).effects().get(0);
        double truth = known.effects()[row];
        large += Math.abs(truth) > 1 ? 1 : 0;
        held += Math.abs(truth) > 1 && effect.lower() <= truth && truth <= effect.upper() ? 1 : 0;
      }
      Effect largest = result.ranking().get(0).effects().get(0);
      reach.addValue((largest.upper() - largest.lower()) / 2 / Math.abs(largest.estimate()));
    }
    assertTrue(reach.getMean() < 0.25, reach.toString());
    assertTrue(errors <= 4, errors + " errors");
    assertTrue(held > large * (0.9 - 2 * Math.sqrt(0.09 / large)), held + " of " + large);
  }

  private static Mean runsWith(IntFunction<Factor> factor) {
    SummaryStatistics runs = new SummaryStatistics();
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = Unsigned.withFactors(problem(160, Randomness.NONE, seed), factor);
      Snapshot result = screen(problem, run -> linear(run, 4, 5, 3, 6, 4, 5, 3, 6));
      assertEquals(List.of(1, 2, 3, 4, 5, 6, 7, 8), Outcome.found(result));
      runs.addValue(result.runs());
    }
    return Mean.of(runs);
  }

  @Test
  void hintsSaveRunsWhenRightAndCostNoFactorWhenWrong() {
    IntFunction<Factor> plain = row -> Factor.of("x" + row, -1, 1).withSign(Sign.UNKNOWN);
    Mean none = runsWith(plain);
    for (IntFunction<Factor> right :
        List.<IntFunction<Factor>>of(
            row -> plain.apply(row).withSign(Sign.PLUS),
            row -> plain.apply(row).withGroup("g" + row / 10))) {
      Mean share = runsWith(right).over(none);
      assertTrue(share.value() + 2 * share.error() < 1, share.toString());
    }
    runsWith(row -> plain.apply(row).withSign(Sign.MINUS).withGroup("g" + row % 8));
  }

  @Test
  void namesAWrongSignInANote() {
    Problem problem =
        Unsigned.withFactors(
            problem(10, Randomness.NONE, 1), row -> Factor.of("x" + row, 0, 1).withSign(Sign.PLUS));
    Snapshot result = screen(problem, run -> linear(run, 5, -5));
    assertEquals(-5, result.findings().get(1).effects().get(0).estimate(), 0.05);
    assertTrue(result.notes().toString().contains("against the given sign for x1."));
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void leavesBorderlineFactorsAndSettlingThemGoesOnFromTheSameRuns() {
    int left = 0;
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = problem(20, Randomness.INDEPENDENT, seed);
      List<Run> first = new ArrayList<>();
      List<Run> second = new ArrayList<>();
      Snapshot brief = screen(problem, noting(first));
      Snapshot full =
          screen(Unsigned.with(problem, given -> given.withSettle(true)), noting(second));
      assertEquals(first, second.subList(0, first.size()));
      assertEquals(0, full.count(Verdict.UNDECIDED));
      assertEquals(brief.count(Verdict.UNDECIDED) > 0, brief.runsToSettle().isPresent());
      assertTrue(brief.borderline().size() <= 5);
      assertEquals(Verdict.IMPORTANT, brief.findings().get(0).verdict());
      left += brief.borderline().size();
    }
    assertTrue(left >= 10, left + " borderline");
  }

  private static ToDoubleFunction<Run> noting(List<Run> runs) {
    return run -> {
      runs.add(run);
      return borderline(run);
    };
  }

  @Test
  void aShareIsFixedBeforeAnyVerdictAndNeverMoves() {
    Screening search =
        Screening.of(Unsigned.with(problem(60, Randomness.NONE, 1), new Response("y", 0, 0)));
    Set<Double> thresholds = new HashSet<>();
    for (List<Run> runs = search.needed(); !runs.isEmpty(); runs = search.needed()) {
      runs.forEach(run -> search.answer(run, 1e-9 * linear(run, 3, -400, 0, 120, 10)));
      Response response = search.snapshot().responses().get(0);
      thresholds.add(response.ignoreBelow());
      assertTrue(response.hasThresholds() || search.snapshot().count(Verdict.UNDECIDED) == 60);
    }
    assertEquals(2, thresholds.size());
    assertEquals(40e-9, search.snapshot().responses().get(0).ignoreBelow(), 10e-9);
    assertEquals(List.of(2, 4), Outcome.found(search.snapshot()));
  }

  @Test
  void ranksTheFactorsBeforeAnyIsProven() {
    Screening search = Screening.of(problem(50, Randomness.INDEPENDENT, 1));
    while (search.runs() < 40) {
      search
          .needed()
          .forEach(
              run -> search.answer(run, linear(run, 0, 4, 0, -7) + 3 * random(run).nextGaussian()));
    }
    Snapshot result = search.snapshot();
    assertTrue(result.count(Verdict.UNDECIDED) > 40);
    assertEquals(
        List.of("x4", "x2"),
        result.ranking().stream().limit(2).map(one -> one.factor().name()).toList());
  }

  @Test
  void saysWhichEffectsDependOnTheOthers() {
    Snapshot result =
        screen(
            problem(30, Randomness.NONE, 1),
            run -> linear(run, 6, 5, -7, 4) + 2.5 * x(run, 0) * x(run, 3));
    assertEquals(List.of(1, 2, 3, 4), Outcome.found(result));
    assertEquals(List.of(0, 3), result.interacting());
  }

  @Test
  void holdingSettledFactorsTakesTheirNoiseAway() {
    ToDoubleFunction<Run> model =
        run -> {
          SplittableRandom shared = new SplittableRandom(run.seed());
          return 50 * shared.nextGaussian() + linear(run, 40 + 15 * shared.nextGaussian(), 0, 3);
        };
    Snapshot result = screen(problem(12, Randomness.COMMON, 1), model);
    assertEquals(List.of(1, 3), Outcome.found(result));
    // With every factor mirrored, the others would need over 2,000 runs.
    assertTrue(result.runs() < 150, result.runs() + " runs");
  }

  @Test
  void aBatchSizeCutsTheSteps() {
    KnownModel known = new SparseCase(4, 200, 10, 1).draw(1);
    Screening search =
        Screening.of(Unsigned.with(known.problem(), given -> given.withBatchSize(16)));
    int steps = 0;
    for (List<Run> runs = search.needed(); !runs.isEmpty(); runs = search.needed(), steps++) {
      assertTrue(runs.size() + search.ahead(1000).size() <= 16);
      runs.forEach(run -> search.answer(run, known.model().apply(run)));
    }
    assertEquals(4, known.large(search.snapshot(), Verdict.IMPORTANT));
    assertTrue(steps <= 6, steps + " steps");
  }

  @Test
  void mostRunsOfferedAheadAreNeededLater() {
    Screening search = Screening.of(problem(80, Randomness.INDEPENDENT, 1));
    Set<Run> offered = new HashSet<>();
    Set<Run> used = new HashSet<>();
    for (List<Run> runs = search.needed(); !runs.isEmpty(); runs = search.needed()) {
      offered.addAll(search.ahead(7));
      used.addAll(runs);
      runs.forEach(run -> search.answer(run, borderline(run)));
    }
    long useful = offered.stream().filter(used::contains).count();
    assertTrue(
        3 * useful > used.size() && 3 * useful > 2 * offered.size(),
        useful + " of " + offered.size() + ", " + used.size());
  }

  @Test
  void takesWordsAndDummiesAndGivesOnlyLowAndHigh() {
    List<Factor> factors =
        List.of(
            Factor.of("rule", new Level("FIFO"), new Level("SPT")),
            Factor.of("fixed", 2, 2),
            Factor.of("machines", Level.of(2), Level.of(3)));
    Snapshot result =
        screen(
            Unsigned.withFactors(problem(3, Randomness.NONE, 1), factors::get),
            run -> {
              assertFalse(run.scenario().hasOtherLevels() || run.scenario().high().get(1));
              return linear(run, -8, 0, 0.2);
            });
    assertEquals(List.of(1), Outcome.found(result));
    assertTrue(result.runs() <= 4);
  }

  @Test
  void autoTakesItUpToItsLimitAndNamingItBeyondIsAnError() {
    Problem many = problem(RobustMethod.MOST_FACTORS + 1, Randomness.NONE, 1);
    assertTrue(Screening.check(many).toString().contains("up to 10,000 factors"));
    for (Problem given : List.of(problem(5, Randomness.NONE, 1), many)) {
      Problem auto =
          Unsigned.with(given, options -> options.withMethod(Method.AUTO).withSignsAreHints(true));
      assertEquals(
          given == many ? Method.SB : Method.ROBUST, Screening.of(auto).snapshot().method());
    }
  }
}
