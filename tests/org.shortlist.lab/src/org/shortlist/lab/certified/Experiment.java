// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;

/**
 * A case, and what a {@link Case} cannot say about it.
 *
 * @param extra what a run adds to the first response; it has no main effects
 * @param common whether to use common random numbers even if the case has no common noise
 * @param factorChange what is done to every factor
 */
record Experiment(
    String name,
    Case subject,
    MethodOptions options,
    ToDoubleFunction<Run> extra,
    boolean common,
    UnaryOperator<Factor> factorChange) {

  static Experiment of(String name, Case subject) {
    return new Experiment(
        name, subject, MethodOptions.of(Method.CERTIFIED), run -> 0, false, factor -> factor);
  }

  Experiment with(UnaryOperator<MethodOptions> change) {
    return new Experiment(name, subject, change.apply(options), extra, common, factorChange);
  }

  Experiment adding(ToDoubleFunction<Run> term) {
    return new Experiment(name, subject, options, term, common, factorChange);
  }

  Experiment withCommonSeeds() {
    return new Experiment(name, subject, options, extra, true, factorChange);
  }

  Experiment withFactors(UnaryOperator<Factor> change) {
    return new Experiment(name, subject, options, extra, common, change);
  }

  /** The same under another method. One that needs no signs gets none. */
  Experiment under(Method method) {
    Experiment changed = with(given -> given.withMethod(method));
    boolean signed =
        Methods.find(method).filter(one -> one.has(MethodTrait.NEEDS_SIGNS)).isPresent();
    return signed ? changed : changed.withFactors(Experiment::unsigned);
  }

  private static Factor unsigned(Factor factor) {
    return Factor.of(factor.name(), factor.low(), factor.high()).withSign(Sign.UNKNOWN);
  }

  /** Screens it many times. The same seed gives the same figures. */
  Figures measure(int studies, long seed) {
    Problem given = subject.problem(options, seed);
    List<Factor> factors = given.factors().stream().map(factorChange).toList();
    Randomness randomness = common ? Randomness.COMMON : given.randomness();
    SplittableRandom seeds = new SplittableRandom(seed);
    Outcome outcome = new Outcome(subject);
    int[] wrongEnds = new int[2 * factors.size()];
    int unfinished = 0;
    int[] cleared = new int[factors.size()];
    for (int study = 0; study < studies; study++) {
      Problem problem =
          new Problem(factors, given.responses(), options, randomness, seeds.nextLong());
      Function<Run, double[]> model = subject.model(seeds.nextLong());
      Snapshot result =
          Screening.of(problem)
              .finish(
                  run -> {
                    double[] outputs = model.apply(run);
                    outputs[0] += extra.applyAsDouble(run);
                    return outputs;
                  });
      outcome.add(result);
      unfinished += result.count(Verdict.UNDECIDED) > result.borderline().size() ? 1 : 0;
      for (int factor = 0; factor < factors.size(); factor++) {
        Effect effect = result.findings().get(factor).effects().get(0);
        boolean missed =
            subject.magnitude(factor) >= subject.mustFind()
                && result.findings().get(factor).verdict() == Verdict.UNIMPORTANT;
        cleared[factor] += missed ? 1 : 0;
        double truth = 2 * subject.responses().get(0).beta(factor);
        wrongEnds[2 * factor] += effect.isEstimated() && effect.lower() > truth ? 1 : 0;
        wrongEnds[2 * factor + 1] += effect.isEstimated() && effect.upper() < truth ? 1 : 0;
      }
    }
    return new Figures(
        outcome,
        Mean.share(Arrays.stream(cleared).max().orElse(0), studies),
        Mean.share(Arrays.stream(wrongEnds).max().orElse(0), studies),
        unfinished);
  }

  /**
   * What the studies came to.
   *
   * @param misses how often the worst factor that must be found was called unimportant
   * @param wrongEnd how often the worst end of any factor's interval was on the wrong side
   * @param unfinished how many studies gave up on a factor
   */
  record Figures(Outcome outcome, Mean misses, Mean wrongEnd, int unfinished) {}
}
