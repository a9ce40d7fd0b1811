// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.Collections;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Verdict;

/** Gathers a snapshot's findings, which methods reach by place, in the factor table's order. */
public final class Findings {
  private final Axis axis;
  private final Finding[] byRow;

  /** Starts with the dummies, which have no place and no effect. */
  public Findings(Problem problem, Axis axis) {
    this.axis = axis;
    byRow = new Finding[problem.factors().size()];
    int responses = problem.responses().size();
    List<Verdict> unimportant = List.copyOf(Collections.nCopies(responses, Verdict.UNIMPORTANT));
    List<Effect> none = List.copyOf(Collections.nCopies(responses, Effect.exact(0)));
    for (int row = 0; row < byRow.length; row++) {
      Factor factor = problem.factors().get(row);
      if (factor.isDummy()) {
        byRow[row] = new Finding(factor, unimportant, none);
      }
    }
  }

  /** Sets what is known of the factor at a place. Its effects are from low to high. */
  public void set(int place, List<Verdict> verdicts, List<Effect> effects) {
    byRow[axis.row(place)] = new Finding(axis.factor(place), verdicts, effects);
  }

  /** See {@link Snapshot#findings}. Every place must have been set. */
  public List<Finding> toList() {
    return List.of(byRow);
  }
}
