// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/** A problem with one response, its model, and each factor's true average effect. */
public record KnownModel(Problem problem, Function<Run, double[]> model, double[] effects) {
  /** One study. */
  public Snapshot screen() {
    return Screening.of(problem).finish(model);
  }

  /** How many factors that must be found have a verdict. */
  public int large(Snapshot result, Verdict verdict) {
    double mustFind = problem.responses().get(0).mustFind();
    return (int) having(result, verdict).filter(row -> Math.abs(effects[row]) >= mustFind).count();
  }

  /** How many factors that may be ignored are called important. */
  public int falseAlarms(Snapshot result) {
    double most = problem.responses().get(0).ignoreBelow();
    return (int)
        having(result, Verdict.IMPORTANT).filter(row -> Math.abs(effects[row]) <= most).count();
  }

  private IntStream having(Snapshot result, Verdict verdict) {
    return IntStream.range(0, effects.length)
        .filter(row -> result.findings().get(row).verdict() == verdict);
  }
}
