// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/** Small problems for the engine's tests. */
public final class Problems {
  private Problems() {}

  /** Little noise for the methods that expect some, and none for {@code sb}. */
  static Case quiet(Method method, Polynomial... responses) {
    return Case.of(method == Method.SB ? Spread.NONE : Spread.normal(0.3), responses);
  }

  static Problem problem(Case subject, Method method) {
    return subject.problem(MethodOptions.of(method), 1);
  }

  static Problem problem(List<Factor> factors, Response... responses) {
    return new Problem(
        factors, List.of(responses), MethodOptions.of(Method.SB), Randomness.NONE, 1);
  }

  /** A case for the certified method, said to have this randomness whatever its noise. */
  public static Problem certified(Case subject, Randomness randomness) {
    return withRandomness(problem(subject, Method.CERTIFIED), randomness);
  }

  static Problem withRandomness(Problem problem, Randomness randomness) {
    return new Problem(
        problem.factors(), problem.responses(), problem.options(), randomness, problem.seed());
  }

  /** The same with one sign for every factor's effect on the first response. */
  public static Problem withSigns(Problem problem, Sign sign) {
    String response = problem.responses().get(0).name();
    return withFactors(
        problem,
        problem.factors().stream().map(factor -> factor.withSign(response, sign)).toList());
  }

  static Problem withFactor(Problem problem, int row, UnaryOperator<Factor> change) {
    List<Factor> factors = new ArrayList<>(problem.factors());
    factors.set(row, change.apply(factors.get(row)));
    return withFactors(problem, factors);
  }

  private static Problem withFactors(Problem problem, List<Factor> factors) {
    return new Problem(
        factors, problem.responses(), problem.options(), problem.randomness(), problem.seed());
  }

  public static Snapshot finish(Problem problem, Function<Run, double[]> model) {
    return Screening.of(problem).finish(model);
  }

  public static Snapshot finish(Case subject, MethodOptions options) {
    return finish(subject.problem(options, 1), subject.model(1));
  }
}
