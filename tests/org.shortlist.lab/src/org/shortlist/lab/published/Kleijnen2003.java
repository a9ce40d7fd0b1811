// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;
import org.shortlist.lab.published.Figure.Kind;

/** Kleijnen, Bettonvil and Persson 2003: the method {@code replicated-sb}. */
public final class Kleijnen2003 {
  private static final double[] ALL_LOW = {3_954_024, 3_975_052, 3_991_679, 4_003_475, 3_983_905};
  private static final double[] ALL_HIGH = {
    34_206_800, 33_874_390, 33_775_326, 34_101_251, 34_111_392
  };

  private Kleijnen2003() {}

  /** Answers the first step with the outputs of Table 1, and reads β and its standard error. */
  public static List<Figure> figures() {
    Problem problem =
        Case.of(Spread.normal(1), Polynomial.sparse(92, 0))
            .withThresholds(0, 0)
            .problem(MethodOptions.of(Method.REPLICATED_SB), 1);
    Screening search = Screening.of(problem);
    for (Run run : search.needed()) {
      int replication =
          IntStream.range(0, ALL_LOW.length)
              .filter(i -> problem.run(run.scenario(), i).equals(run))
              .findFirst()
              .orElseThrow();
      search.answer(run, (run.scenario().high().isEmpty() ? ALL_LOW : ALL_HIGH)[replication]);
    }
    Effect change = search.snapshot().groups().get(0).effects().get(0);
    double quantile = new TDistribution(ALL_LOW.length - 1).inverseCumulativeProbability(0.975);
    return List.of(
        Figure.exact(
            "Table 1: the effect of all 92 factors, and its standard error †",
            Kind.VALUE,
            new double[] {15_016_102.4, 42_051.2},
            change.estimate() / 2,
            (change.upper() - change.estimate()) / quantile / 2));
  }
}
