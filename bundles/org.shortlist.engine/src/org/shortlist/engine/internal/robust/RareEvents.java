// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices a response that nearly always has one value, as a stock-out or an overflow has. Its other
 * values are then all that there is to screen, so none of them may be taken for a wild one.
 */
final class RareEvents {
  /** Events are rare if fewer than one run in so many has one. */
  private static final int ONE_IN = 3;

  /** So many show how large they can be. */
  private static final int TELLING = 8;

  private final Map<Double, Integer> counts = new HashMap<>();
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private int usual;

  void note(double[] outputs) {
    for (double output : outputs) {
      range.accept(output);
      usual = Math.max(usual, counts.merge(output, 1, Integer::sum));
    }
  }

  private long events() {
    return range.getCount() - usual;
  }

  /** Whether the response is of that kind, so far. */
  boolean areSeen() {
    return events() > 0 && ONE_IN * events() < range.getCount();
  }

  /** Whether it is, and has had too few events to size a bet by. */
  boolean areTooFew() {
    return areSeen() && events() < TELLING;
  }

  /** How far an event can move a contrast of a block; 0 for a response of another kind. */
  double reach(BlockLayout layout) {
    return areSeen() ? (layout.size() == 1 ? 2 : 1) * (range.getMax() - range.getMin()) : 0;
  }
}
