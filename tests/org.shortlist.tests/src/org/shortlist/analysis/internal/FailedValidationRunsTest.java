// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.analysis.internal.Validator.Depth;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Screening;

/** A validation that goes on without some of its own runs. {@code must_find} is 2. */
class FailedValidationRunsTest {
  private static final List<Factor> FACTORS =
      IntStream.range(0, 24).mapToObj(i -> Factor.of("x" + i, -1, 1)).toList();

  private final Set<Run> failed = new HashSet<>();

  private static double sound(Scenario x) {
    return 1000 + 9 * x.coded(0) + 6 * x.coded(1) + 0.1 * x.coded(2);
  }

  private static double hiding(Scenario x) {
    return sound(x) + 4 * x.coded(0) * x.coded(9) + 8 * Math.pow(x.coded(14), 2);
  }

  private static SplittableRandom chance(Run run, int stream) {
    return new SplittableRandom(
        ((long) run.scenario().hashCode() << Integer.SIZE | run.seed()) + stream);
  }

  private Validation validate(
      ToDoubleFunction<Scenario> y, double noise, Predicate<Run> fails, Depth depth, long seed) {
    Problem problem =
        new Problem(
            FACTORS,
            List.of(Response.of("y", 1)),
            MethodOptions.of(noise > 0 ? Method.CERTIFIED : Method.SB),
            noise > 0 ? Randomness.INDEPENDENT : Randomness.NONE,
            seed);
    Function<Run, double[]> model =
        run ->
            new double[] {y.applyAsDouble(run.scenario()) + noise * chance(run, 0).nextGaussian()};
    failed.clear();
    return Validator.validate(
            "model",
            Screening.of(problem).finish(model),
            runs -> {
              runs.stream().filter(fails).forEach(failed::add);
              return runs.stream()
                  .collect(
                      Collectors.toMap(
                          run -> run, run -> fails.test(run) ? new double[0] : model.apply(run)));
            },
            depth,
            OptionalInt.empty())
        .orElseThrow();
  }

  @Test
  void aFailureCastsDoubtAndNoValueTakesItsPlace() {
    Validation validation =
        validate(
            FailedValidationRunsTest::sound,
            0,
            run -> run.scenario().coded(5) > 0.8 && run.scenario().coded(5) < 1,
            Depth.QUICK,
            1);
    assertEquals(Standing.DOUBTFUL, validation.standing(Assumption.REST));
    assertTrue(
        validation
            .judgement(Assumption.REST)
            .reasons()
            .get(0)
            .contains("failed in " + failed.size() + " run"));
    assertTrue(validation.losses().get(0).change().upper() < 1, "Outputs are near 1,000");
  }

  /** Failures strike every step in turn: surveys, splits, exams, partners and deeper stages. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void scatteredFailuresNeitherPassAMissNorNameAnIdleFactor(double noise) {
    int named = 0;
    int studies = 30;
    for (int seed = 1; seed <= studies; seed++) {
      Validation validation =
          validate(
              FailedValidationRunsTest::hiding,
              noise,
              run -> chance(run, 1).nextInt(noise > 0 ? 100 : 30) == 0,
              Depth.FULL,
              seed);
      List<String> names = validation.missed().stream().map(MissedFactor::name).toList();
      assertTrue(List.of("x9", "x14").containsAll(names), names.toString());
      assertNotEquals(Standing.HOLDS, validation.standing(Assumption.REST));
      named += names.size();
    }
    assertTrue(named >= 2 * studies * 0.8, named + " named");
  }

  @Test
  void nothingHoldsOfAModelThatAlwaysFails() {
    Validation validation =
        validate(FailedValidationRunsTest::sound, 0, run -> true, Depth.FULL, 1);
    assertEquals(Standing.UNTESTED, validation.worst());
    assertEquals(List.of(), validation.losses());
    assertEquals(failed.size(), validation.runs());
  }
}
