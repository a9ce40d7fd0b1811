// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;
import org.shortlist.lab.Noise;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Simulator;
import org.shortlist.lab.Spread;

/** Changes of description that must change no verdict, for every method. */
class InvarianceTest {
  private static final String SEED = "1";

  record Study(Method method, int factors, int responses, long seed) {
    /** Seeds are common, so a run's noise depends only on what the model is given. */
    Case subject() {
      Spread spread = method == Method.SB ? Spread.NONE : new Spread(Noise.NORMAL, 2, 0, 0.3);
      SplittableRandom random = new SplittableRandom(seed);
      Polynomial[] means = new Polynomial[responses];
      Arrays.setAll(
          means,
          i ->
              Polynomial.of(random.doubles(factors, -1, 1).map(u -> 8 * Math.pow(u, 5)).toArray()));
      return Case.of(spread, means).withInteractions(0.1, false);
    }

    Problem problem() {
      return subject().problem(MethodOptions.of(method), seed);
    }

    List<List<Verdict>> verdicts() {
      return InvarianceTest.verdicts(problem(), subject().model(seed));
    }
  }

  @Provide
  Arbitrary<Study> studies() {
    return Combinators.combine(
            Arbitraries.of(Method.class).filter(m -> m != Method.AUTO),
            Arbitraries.integers().between(1, 24),
            Arbitraries.integers().between(1, 2),
            Arbitraries.longs())
        .as(Study::new);
  }

  private static List<List<Verdict>> verdicts(Problem problem, Function<Run, double[]> model) {
    return Problems.finish(problem, model).findings().stream().map(Finding::verdicts).toList();
  }

  @Property(tries = 200, seed = SEED)
  void addingAConstant(
      @ForAll("studies") Study study, @ForAll @DoubleRange(min = -1e6, max = 1e6) double constant) {
    Simulator model = study.subject().model(study.seed());
    assertEquals(
        study.verdicts(),
        verdicts(
            study.problem(),
            run -> Arrays.stream(model.apply(run)).map(y -> y + constant).toArray()));
  }

  @Property(tries = 200, seed = SEED)
  void scalingAResponseWithItsThresholds(
      @ForAll("studies") Study study, @ForAll @IntRange(min = -30, max = 30) int exponent) {
    double scale = Math.pow(7, exponent);
    Problem problem = study.problem();
    Response[] responses = problem.responses().toArray(Response[]::new);
    Response first = responses[0];
    responses[0] =
        new Response(first.name(), scale * first.ignoreBelow(), scale * first.mustFind());
    Problem scaled =
        new Problem(
            problem.factors(),
            List.of(responses),
            problem.options(),
            problem.randomness(),
            problem.seed());
    Function<Run, double[]> model =
        study
            .subject()
            .model(study.seed())
            .andThen(
                outputs -> {
                  outputs[0] *= scale;
                  return outputs;
                });
    assertEquals(study.verdicts(), verdicts(scaled, model));
  }

  @Property(tries = 200, seed = SEED)
  void swappingAFactorsLevelsWithItsSign(
      @ForAll("studies") Study study, @ForAll @IntRange(max = 23) int pick) {
    // Its coins ignore the signs, so that a corrected sign keeps the stored runs.
    Assume.that(study.method() != Method.ROBUST);
    int row = pick % study.factors();
    Simulator model = study.subject().model(study.seed());
    assertEquals(
        study.verdicts(),
        verdicts(
            Problems.withFactor(study.problem(), row, InvarianceTest::swapped),
            run -> model.apply(new Run(flipped(run.scenario(), row), run.seed()))));
  }

  private static Factor swapped(Factor factor) {
    Factor swapped = Factor.of(factor.name(), factor.high(), factor.low());
    for (String response : List.of("y1", "y2")) {
      swapped =
          swapped.withSign(response, factor.sign(response) == Sign.PLUS ? Sign.MINUS : Sign.PLUS);
    }
    return swapped;
  }

  private static Scenario flipped(Scenario scenario, int row) {
    return Scenario.of(
        IntStream.range(0, scenario.size())
            .mapToDouble(i -> i == row ? -scenario.coded(i) : scenario.coded(i))
            .toArray());
  }

  @Property(tries = 200, seed = SEED)
  void withZeroVarianceEveryClearFactorIsCalledRightly(
      @ForAll("studies") Study study, @ForAll boolean common) {
    Case exact = Case.of(Spread.NONE, study.subject().responses().toArray(Polynomial[]::new));
    Randomness claimed = common ? Randomness.COMMON : Randomness.INDEPENDENT;
    List<List<Verdict>> verdicts =
        verdicts(Problems.withRandomness(study.problem(), claimed), exact.model(1));
    for (int row = 0; row < study.factors(); row++) {
      for (int response = 0; response < study.responses(); response++) {
        double beta = Math.abs(exact.responses().get(response).beta(row));
        if (beta <= exact.ignoreBelow() || beta >= exact.mustFind()) {
          assertEquals(
              beta >= exact.mustFind() ? Verdict.IMPORTANT : Verdict.UNIMPORTANT,
              verdicts.get(row).get(response));
        }
      }
    }
  }

  @Property(tries = 60, seed = SEED)
  void oneFactorIsEnough(@ForAll("studies") Study study, @ForAll boolean matters) {
    Case subject = Problems.quiet(study.method(), Polynomial.of(matters ? -8 : 0));
    assertEquals(
        List.of(List.of(matters ? Verdict.IMPORTANT : Verdict.UNIMPORTANT)),
        verdicts(
            subject.problem(MethodOptions.of(study.method()), study.seed()), subject.model(1)));
  }
}
