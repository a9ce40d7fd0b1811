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

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Outcome;

/** The search ends on awkward models, and says what was awkward. */
class RobustEndingTest {
  private static void assertFinds(Snapshot result, int mostRuns, Integer... numbers) {
    assertEquals(List.of(numbers), Outcome.found(result));
    assertEquals(result.borderline().size(), result.count(Verdict.UNDECIDED));
    assertTrue(result.runs() <= mostRuns, result.runs() + " runs");
  }

  private static void assertWarns(Snapshot result, String words) {
    assertTrue(result.warnings().toString().contains(words), result.warnings().toString());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void withCauchyNoise(long seed) {
    Snapshot result =
        screen(
            problem(40, Randomness.INDEPENDENT, seed),
            run -> linear(run, 5, 0, -4) + 0.3 * Math.tan(Math.PI * random(run).nextDouble()));
    assertFinds(result, 1500, 1, 3);
  }

  @Test
  void withEveryFactorImportant() {
    double[] effects =
        IntStream.range(0, 100).mapToDouble(i -> i % 2 == 0 ? 3 + i % 7 : -4).toArray();
    Snapshot result = screen(problem(100, Randomness.NONE, 1), run -> linear(run, effects));
    assertEquals(100, result.count(Verdict.IMPORTANT));
    assertTrue(result.runs() < 200, result.runs() + " runs");
    assertWarns(result, "saves little or nothing");
  }

  @ParameterizedTest
  @EnumSource(Randomness.class)
  void withAModelThatJumps(Randomness randomness) {
    Snapshot result =
        screen(problem(30, randomness, 1), run -> linear(run, 2, -2, 2, 0.1, 0.1) > 0.5 ? 12 : 0);
    assertFinds(result, 600, 1, 2, 3);
  }

  @ParameterizedTest
  @EnumSource(Randomness.class)
  void withAModelThatHasNoOrderAtAll(Randomness randomness) {
    List<ToDoubleFunction<Run>> models =
        List.of(
            run -> Math.exp(0.5 * run.scenario().high().cardinality()),
            run -> run.scenario().high().cardinality() == 9 ? 200 : 0,
            run -> 9 * (run.scenario().high().cardinality() % 2),
            run -> 10 * random(run).nextDouble());
    for (ToDoubleFunction<Run> model : models) {
      Snapshot result = screen(problem(9, randomness, 1), model);
      assertFinds(result, 20_000, Outcome.found(result).toArray(Integer[]::new));
    }
  }

  @ParameterizedTest
  @EnumSource(Randomness.class)
  void withEffectsOfVeryDifferentSizes(Randomness randomness) {
    Snapshot result = screen(problem(8, randomness, 1), run -> linear(run, 1e12, 0, 0, 3, 0, 1e6));
    assertFinds(result, 200, 1, 4, 6);
  }

  @Test
  void withAModelsCodeForFailureAmongItsOutputs() {
    Snapshot result =
        screen(
            problem(40, Randomness.NONE, 1),
            run -> random(run).nextInt(12) == 0 ? 1e300 : linear(run, 5, 0, -4));
    assertTrue(result.finished());
    assertTrue(result.runs() < 3000, result.runs() + " runs");
    assertWarns(result, "wild");
  }

  /** Every mirrored pair of two factors has a run that fails, so no block ever counts. */
  @Test
  void withHalfOfTheCornersLeftOut() {
    Screening screening = Screening.of(problem(2, Randomness.COMMON, 1));
    for (List<Run> runs = screening.needed(); !runs.isEmpty(); runs = screening.needed()) {
      for (Run run : runs) {
        if (x(run, 0) > 0) {
          assertTrue(screening.leaveOut(run));
        } else {
          screening.answer(run, x(run, 1));
        }
      }
    }
    assertEquals(2, screening.snapshot().count(Verdict.UNDECIDED));
    assertWarns(screening.snapshot(), "gave up");
  }

  /**
   * A stock-out, in about one run of 25. The first two factors change its chance by about 0.07.
   * About one search in 30 sees none at all, and must say so.
   */
  @Test
  void withAnEventThatIsRare() {
    int blind = 0;
    for (int seed = 1; seed <= 8; seed++) {
      Snapshot result =
          screen(
              Unsigned.with(problem(20, Randomness.COMMON, seed), Response.of("y", 0.02)),
              run -> {
                double demand = 140 + 14 * new SplittableRandom(run.seed()).nextGaussian();
                return demand * (1 + 0.05 * x(run, 0)) > 170 + 8 * x(run, 1) ? 1 : 0;
              });
      if (result.warnings().isEmpty()) {
        assertTrue(Outcome.found(result).containsAll(List.of(1, 2)), "seed " + seed);
        // About three standard errors of a search of 900 runs.
        assertEquals(0.075, result.findings().get(0).effects().get(0).estimate(), 0.04);
      } else {
        assertWarns(result, "is the same in all");
        blind++;
      }
    }
    assertTrue(blind <= 2, blind + " searches saw no event");
  }

  @Test
  void withAnOutputOfTooFewDigits() {
    Problem problem = problem(20, Randomness.NONE, 1);
    Snapshot coarse = screen(problem, run -> 10 * Math.rint((1005 + linear(run, 12, 3)) / 10));
    assertWarns(coarse, "y moves only in steps of 10, which is more than the 1 that");
    assertEquals(
        List.of(), screen(problem, run -> Math.rint(1005 + linear(run, 12, 4))).warnings());
    assertEquals(List.of(), screen(problem, run -> linear(run, 40, 20, 20)).warnings());
  }

  @Test
  void withNoEffectAtAll() {
    Snapshot result = screen(problem(1000, Randomness.NONE, 1), run -> 7);
    assertFinds(result, 60);
    assertFalse(result.warnings().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void withNoLargestEffectToTakeAShareOf(int kind) {
    Problem problem =
        Unsigned.with(
            problem(20, kind == 2 ? Randomness.INDEPENDENT : Randomness.NONE, 1),
            new Response("y", 0, 0));
    Snapshot result =
        screen(
            problem,
            run -> kind == 0 ? 7 : kind == 1 ? x(run, 0) * x(run, 1) : random(run).nextDouble());
    assertTrue(result.finished() && result.runs() < 500, result.runs() + " runs");
    assertEquals(20, result.count(Verdict.UNDECIDED));
    assertEquals(List.of(), result.borderline());
    assertWarns(result, "No effect on y stands out");
  }
}
