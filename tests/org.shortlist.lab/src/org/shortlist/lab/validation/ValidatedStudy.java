// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.validation;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.analysis.internal.MissedFactor;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.Factor;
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

/** A search and its validation. */
public record ValidatedStudy(Snapshot snapshot, Validation validation) {
  private static final int WELCH_FACTORS = 20;

  /** The first-order coefficients of Welch et al. (1992), from x1 on. */
  private static final double[] WELCH_SLOPES = {
    0, 0.05, 0.08, 0, 1, -0.03, 0.03, 0, -0.09, -0.01, -0.07, 0, 0, -0.04, 0.06, 0, -0.01, -0.03,
    -5, 0
  };

  /** The numbers of its six factors that matter. */
  private static final List<Integer> WELCH_SIX = List.of(1, 4, 5, 12, 19, 20);

  /** Screens and validates a function of the coded levels, plus normal noise. */
  public static ValidatedStudy of(
      List<Factor> factors,
      double ignoreBelow,
      ToDoubleFunction<IntToDoubleFunction> function,
      double noise,
      Method method,
      Validator.Depth depth,
      long seed) {
    Problem problem =
        new Problem(
            factors,
            List.of(Response.of("y", ignoreBelow)),
            MethodOptions.of(method),
            noise > 0 ? Randomness.INDEPENDENT : Randomness.NONE,
            seed);
    return validated(Screening.of(problem).finish(noisy(function, noise)), function, noise, depth);
  }

  /** This search, validated on a function that differs only inside the ranges. */
  ValidatedStudy on(ToDoubleFunction<IntToDoubleFunction> function, double noise) {
    return validated(snapshot, function, noise, validation.depth());
  }

  private static Function<Run, double[]> noisy(
      ToDoubleFunction<IntToDoubleFunction> function, double noise) {
    return run -> {
      long stream = (long) run.scenario().hashCode() << Integer.SIZE | run.seed();
      return new double[] {
        function.applyAsDouble(run.scenario()::coded)
            + noise * new SplittableRandom(stream).nextGaussian()
      };
    };
  }

  private static ValidatedStudy validated(
      Snapshot snapshot,
      ToDoubleFunction<IntToDoubleFunction> function,
      double noise,
      Validator.Depth depth) {
    Function<Run, double[]> model = noisy(function, noise);
    Function<List<Run>, Map<Run, double[]>> source =
        runs -> runs.stream().collect(Collectors.toMap(run -> run, model));
    return new ValidatedStudy(
        snapshot,
        Validator.validate("lab", snapshot, source, depth, OptionalInt.empty()).orElseThrow());
  }

  /** The same for a planted model. Only {@code robust} goes without its signs. */
  public static ValidatedStudy of(
      PlantedModel model, double noise, Method method, Validator.Depth depth, long seed) {
    return of(model.factors(method != Method.ROBUST), 1, model::at, noise, method, depth, seed);
  }

  /**
   * Welch's function with {@code ignore_below} = 0.3, its factors at random places among idle ones.
   * They are named x1 to x20.
   */
  public static ValidatedStudy ofWelch(int factors, Method method, long seed) {
    List<Integer> rows =
        new SplittableRandom(seed)
            .ints(0, factors)
            .distinct()
            .limit(WELCH_FACTORS)
            .boxed()
            .toList();
    Sign sign = method == Method.ROBUST ? Sign.UNKNOWN : Sign.PLUS;
    List<Factor> table =
        IntStream.range(0, factors)
            .mapToObj(row -> rows.contains(row) ? "x" + (rows.indexOf(row) + 1) : "idle" + row)
            .map(name -> Factor.of(name, -0.5, 0.5).withSign(sign))
            .toList();
    return of(
        table,
        0.3,
        coded -> welch(number -> coded.applyAsDouble(rows.get(number - 1)) / 2),
        0,
        method,
        Validator.Depth.QUICK,
        seed);
  }

  private static double welch(IntToDoubleFunction x) {
    return 5 * x.applyAsDouble(12) / (1 + x.applyAsDouble(1))
        + 5 * Math.pow(x.applyAsDouble(4) - x.applyAsDouble(20), 2)
        + 40 * Math.pow(x.applyAsDouble(19), 3)
        + 0.25 * Math.pow(x.applyAsDouble(13), 2)
        + IntStream.range(0, WELCH_FACTORS)
            .mapToDouble(i -> WELCH_SLOPES[i] * x.applyAsDouble(i + 1))
            .sum();
  }

  /** Whether search and validation together name Welch's six factors, and validation no other. */
  public boolean namesWelchsSix() {
    List<String> six = WELCH_SIX.stream().map(number -> "x" + number).toList();
    return six.stream().allMatch(this::names) && six.containsAll(missed());
  }

  /** The names of the factors that validation found. */
  public List<String> missed() {
    return validation.missed().stream().map(MissedFactor::name).toList();
  }

  /** Whether the search kept a factor. */
  public boolean keeps(int row) {
    return snapshot.findings().get(row).verdict() != Verdict.UNIMPORTANT;
  }

  /** Whether the search kept a factor, or validation found it. */
  public boolean names(String name) {
    return missed().contains(name)
        || snapshot.findings().stream()
            .anyMatch(
                one -> one.factor().name().equals(name) && one.verdict() != Verdict.UNIMPORTANT);
  }

  /** The runs of both. */
  public int runs() {
    return snapshot.runs() + validation.runs();
  }
}
