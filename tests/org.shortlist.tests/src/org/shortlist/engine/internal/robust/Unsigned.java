// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

/** Problems with no signs and thresholds of 1 and 2, and parts of models for them. */
final class Unsigned {
  private Unsigned() {}

  static Problem problem(int factors, Randomness randomness, long seed) {
    List<Factor> rows =
        IntStream.range(0, factors)
            .mapToObj(row -> Factor.of("x" + (row + 1), -1, 1).withSign(Sign.UNKNOWN))
            .toList();
    return new Problem(
        rows, List.of(Response.of("y", 1)), MethodOptions.of(Method.ROBUST), randomness, seed);
  }

  static Problem with(Problem given, UnaryOperator<MethodOptions> change) {
    MethodOptions options = change.apply(given.options());
    return new Problem(
        given.factors(), given.responses(), options, given.randomness(), given.seed());
  }

  static Problem with(Problem given, Response... responses) {
    return new Problem(
        given.factors(), List.of(responses), given.options(), given.randomness(), given.seed());
  }

  static Problem withFactors(Problem given, IntFunction<Factor> factor) {
    List<Factor> factors = IntStream.range(0, given.factors().size()).mapToObj(factor).toList();
    return new Problem(
        factors, given.responses(), given.options(), given.randomness(), given.seed());
  }

  static Snapshot screen(Problem problem, ToDoubleFunction<Run> model) {
    return Screening.of(problem).finish(run -> new double[] {model.applyAsDouble(run)});
  }

  /** The output of a linear model whose first factors have these effects. */
  static double linear(Run run, double... effects) {
    return IntStream.range(0, effects.length).mapToDouble(i -> effects[i] * x(run, i) / 2).sum();
  }

  static double x(Run run, int row) {
    return run.scenario().coded(row);
  }

  /** Random numbers that belong to a run. */
  static SplittableRandom random(Run run) {
    return new SplittableRandom(((long) run.scenario().hashCode() << Integer.SIZE) | run.seed());
  }
}
