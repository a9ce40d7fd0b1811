// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Scenario;

/**
 * The way from one setting to another, a factor at a time. The changes along its stretches add up
 * to the whole change for any model, so halving it leads to the factors that make the difference.
 */
final class Trail {
  private final double[] start;
  private final double[] end;
  private final List<Integer> rows;
  private final Map<Integer, Scenario> visited = new HashMap<>();

  /** Moves those of the given rows in which the settings differ, in that order. */
  Trail(double[] start, double[] end, List<Integer> order) {
    this(order.stream().filter(row -> start[row] != end[row]).toList(), start, end);
  }

  /** Moves all the given rows, so that it keeps step with another trail. */
  Trail(List<Integer> rows, double[] start, double[] end) {
    this.start = start;
    this.end = end;
    this.rows = rows;
  }

  List<Integer> rows() {
    return rows;
  }

  double start(int row) {
    return start[row];
  }

  double end(int row) {
    return end[row];
  }

  /** The coded levels after some steps. */
  double[] setting(int steps) {
    double[] coded = start.clone();
    rows.subList(0, steps).forEach(row -> coded[row] = end[row]);
    return coded;
  }

  Scenario at(int steps) {
    return visited.computeIfAbsent(steps, key -> Scenario.of(setting(key)));
  }
}
