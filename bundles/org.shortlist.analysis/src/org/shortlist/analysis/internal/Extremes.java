// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.BitSet;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;

/**
 * The scenarios that the signs say give a response's lowest and highest value. A search starts with
 * the same two, so their runs are not wasted.
 */
record Extremes(Scenario low, Scenario high) {
  static Extremes of(Problem problem, int response) {
    BitSet lowering = new BitSet();
    BitSet raising = new BitSet();
    int size = problem.factors().size();
    for (int row = 0; row < size; row++) {
      Factor factor = problem.factors().get(row);
      if (!factor.isDummy()) {
        (direction(problem, row, response) < 0 ? lowering : raising).set(row);
      }
    }
    return new Extremes(Scenario.of(size, lowering), Scenario.of(size, raising));
  }

  /** -1 where a factor is said to lower a response, and otherwise +1. */
  static int direction(Problem problem, int row, int response) {
    return problem.factors().get(row).sign(problem.responses().get(response).name()) == Sign.MINUS
        ? -1
        : 1;
  }
}
