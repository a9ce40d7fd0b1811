// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.shortlist.engine.Run;
import org.shortlist.study.internal.journal.RunIndex;

/** The runs of an analysis, which is asked for more each time that it has all it lacked. */
final class AnalysisSteps implements Agenda {
  private final RunIndex index;
  private final Predicate<Run> leftOut;
  private final Function<Function<Run, Optional<double[]>>, List<Run>> analysis;
  private List<Run> lacking = List.of();
  private boolean done;
  private Optional<String> obstacle = Optional.empty();

  AnalysisSteps(
      RunIndex index,
      Predicate<Run> leftOut,
      Function<Function<Run, Optional<double[]>>, List<Run>> analysis) {
    this.leftOut = leftOut;
    this.index = index;
    this.analysis = analysis;
  }

  @Override
  public List<Run> needed() {
    lacking = lacking.stream().filter(run -> !index.has(run) && !leftOut.test(run)).toList();
    if (lacking.isEmpty() && !done) {
      List<Run> asked = analysis.apply(this::made).stream().distinct().toList();
      lacking = obstacle.isPresent() ? List.of() : asked;
      done = lacking.isEmpty();
    }
    return lacking;
  }

  private Optional<double[]> made(Run run) {
    if (!index.has(run)) {
      return leftOut.test(run) ? Optional.of(new double[0]) : Optional.empty();
    }
    obstacle = obstacle.or(() -> index.obstacle(run));
    return obstacle.isPresent() ? Optional.empty() : Optional.of(index.screened(run));
  }

  @Override
  public Optional<String> obstacle() {
    return obstacle;
  }
}
