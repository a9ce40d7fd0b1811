// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.text.internal.Page;

/** Screens known models of 24 factors from -1 to 1, with thresholds 2 and 4, and validates them. */
class ValidatorTest {
  private static final double ALPHA = 0.05;
  private static final List<Factor> REALS =
      IntStream.range(0, 24).mapToObj(i -> Factor.of("x" + i, -1, 1)).toList();

  private static double secondOrder(double[] x) {
    return 50
        + 6 * x[1]
        + 4 * x[7]
        + 5 * x[20]
        + 3 * x[1] * x[20]
        + 4 * x[7] * x[7]
        + 0.05 * (x[3] + x[12] + x[22]);
  }

  private static Validation validate(
      List<Factor> factors, ToDoubleFunction<double[]> model, double noise, long seed) {
    return validate(
        factors, model, noise, seed, noise > 0 ? Randomness.INDEPENDENT : Randomness.NONE);
  }

  /** Under common random numbers, a seed shifts all of its runs by far more than the thresholds. */
  private static Validation validate(
      List<Factor> factors,
      ToDoubleFunction<double[]> model,
      double noise,
      long seed,
      Randomness randomness) {
    double shared = randomness == Randomness.COMMON ? 100 : 0;
    Problem problem =
        new Problem(
            factors,
            List.of(Response.of("y", 2)),
            MethodOptions.of(noise > 0 ? Method.CSB_X : Method.SB),
            randomness,
            seed);
    Random random = new Random(seed * 7919);
    Map<Run, double[]> made = new HashMap<>();
    Function<Run, double[]> simulate =
        run ->
            made.computeIfAbsent(
                run,
                unused ->
                    new double[] {
                      noise * random.nextGaussian()
                          + shared * new SplittableRandom(run.seed()).nextGaussian()
                          + model.applyAsDouble(
                              IntStream.range(0, factors.size())
                                  .mapToDouble(
                                      row ->
                                          value(
                                              factors.get(row).levelAt(run.scenario().coded(row))))
                                  .toArray())
                    });
    Snapshot snapshot = Screening.of(problem).finish(simulate);
    try {
      return Validator.validate(
              "model",
              snapshot,
              runs -> {
                runs.forEach(simulate::apply);
                return made;
              },
              Validator.Depth.FULL,
              OptionalInt.empty())
          .orElseThrow();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private static double value(Level level) {
    return level.isNumber() ? level.number() : level.text().equals("LIFO") ? 1 : -1;
  }

  private static long count(
      int studies, ToDoubleFunction<double[]> model, Predicate<Validation> outcome) {
    return IntStream.rangeClosed(1, studies)
        .mapToObj(seed -> validate(REALS, model, 1, seed))
        .filter(outcome)
        .count();
  }

  @Test
  void aTrueSecondOrderModelIsAcceptedAtTheStatedRate() {
    int studies = 100;
    long rejected =
        count(
            studies,
            ValidatorTest::secondOrder,
            validation -> validation.worst() == Standing.FAILS);
    assertTrue(
        rejected <= studies * ALPHA + 2 * Math.sqrt(studies * ALPHA * (1 - ALPHA)),
        rejected + " rejected");
  }

  @Test
  void aHiddenCancellingPairIsRejected() {
    assertEquals(
        15,
        count(
            15,
            x -> secondOrder(x) + 4 * x[10] - 4 * x[11],
            validation -> validation.standing(Assumption.SIGNS) == Standing.FAILS));
  }

  @Test
  void aMissedPureInteractionIsRejected() {
    assertEquals(
        15,
        count(
            15,
            x -> secondOrder(x) + 10 * x[10] * x[15],
            validation -> validation.standing(Assumption.HEREDITY) == Standing.FAILS));
  }

  @Test
  void aMissedQuadraticEffectIsRejected() {
    assertEquals(
        15,
        count(
            15,
            x -> secondOrder(x) + 10 * x[10] * x[10],
            validation -> validation.standing(Assumption.HEREDITY) == Standing.FAILS));
  }

  @Test
  void commonRandomNumbersKeepTheModelTestSharpAndAtItsRate() {
    int studies = 40;
    long held =
        IntStream.rangeClosed(1, studies)
            .mapToObj(
                seed -> validate(REALS, ValidatorTest::secondOrder, 1, seed, Randomness.COMMON))
            .filter(validation -> validation.standing(Assumption.SECOND_ORDER) == Standing.HOLDS)
            .count();
    assertTrue(
        studies - held <= studies * ALPHA + 2 * Math.sqrt(studies * ALPHA * (1 - ALPHA)),
        held + " held");
    assertEquals(
        Standing.FAILS,
        validate(REALS, x -> secondOrder(x) + 40 * Math.pow(x[1], 3), 1, 1, Randomness.COMMON)
            .standing(Assumption.SECOND_ORDER));
  }

  @Test
  void aCubicShortlistIsNotSecondOrder() {
    Validation validation = validate(REALS, x -> secondOrder(x) + 40 * Math.pow(x[1], 3), 0, 1);
    assertEquals(Standing.FAILS, validation.standing(Assumption.SECOND_ORDER));
    assertEquals(Standing.HOLDS, validation.standing(Assumption.SHORTLIST));
  }

  @Test
  void textAndIntegerFactorsAreFittedAtTheLevelsThatTheModelGot() {
    List<Factor> factors = new ArrayList<>(REALS);
    factors.set(1, Factor.of("rule", new Level("FIFO"), new Level("LIFO")));
    factors.set(7, Factor.of("servers", Level.of(1), Level.of(4)));
    factors.set(20, Factor.of("lanes", Level.of(0), Level.of(1)));
    factors.set(3, Factor.of("other_rule", new Level("FIFO"), new Level("LIFO")));
    factors.set(12, Factor.of("shifts", Level.of(2), Level.of(3)));
    Validation validation = validate(factors, ValidatorTest::secondOrder, 0, 1);
    for (Assumption assumption : Assumption.values()) {
      assertEquals(Standing.HOLDS, validation.standing(assumption), assumption.claim());
    }
    List<Page.Block> blocks = validation.page().blocks();
    assertTrue(
        blocks.contains(
            new Page.Grid(
                List.of("Largest second-order terms", "Effect", "Standard error"),
                List.of(
                    List.of("servers, curvature", "+9", "0"),
                    List.of("rule with lanes", "+3", "0")))),
        blocks.toString());
  }

  @Test
  void aFactorThatIsClearedOnOneResponseIsStillFoundOnAnother() {
    Problem problem =
        new Problem(
            REALS,
            List.of(Response.of("y", 2), Response.of("z", 2)),
            MethodOptions.of(Method.SB),
            Randomness.NONE,
            1);
    Function<Run, double[]> model =
        run -> {
          double x = run.scenario().coded(8);
          return new double[] {1.9 * (x - run.scenario().coded(9)), 9 * x * x};
        };
    Validation validation =
        Validator.validate(
                "model",
                Screening.of(problem).finish(model),
                runs -> runs.stream().collect(Collectors.toMap(run -> run, model)),
                Validator.Depth.QUICK,
                OptionalInt.empty())
            .orElseThrow();
    assertEquals(
        List.of("x8 on z"),
        validation.missed().stream().map(one -> one.name() + " on " + one.response()).toList());
  }

  @Test
  void anEmptyShortlistValidates() {
    assertEquals(Standing.HOLDS, validate(REALS, x -> 3 + 0.01 * x[0], 0, 1).worst());
  }
}
