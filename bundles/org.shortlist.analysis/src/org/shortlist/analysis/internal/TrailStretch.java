// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.shortlist.engine.Scenario;

/**
 * A group of discarded factors, as the same steps of several trails that keep step.
 *
 * @param sides a trail and its mirror image, or the trails of a sweep
 * @param from the first step
 * @param to one past the last step
 */
record TrailStretch(Layout layout, List<Trail> sides, int from, int to) {
  /** Where the trails lead. */
  enum Layout {
    /** From one corner to another. */
    CORNERS,
    /** From the centre to a point inside the ranges. */
    DRAW,
    /** From the centre to the ends of a few factors' ranges. */
    SUSPECTS,
    /** From one point of a diagonal to others. */
    SWEEP
  }

  static TrailStretch whole(Layout layout, List<Trail> sides) {
    return new TrailStretch(layout, sides, 0, sides.get(0).rows().size());
  }

  List<Integer> rows() {
    return sides.get(0).rows().subList(from, to);
  }

  int size() {
    return to - from;
  }

  /** Whether its sides are mirror images about the centre, where they start. */
  boolean isCentred() {
    return layout == Layout.DRAW || layout == Layout.SUSPECTS;
  }

  /** The scenarios at its two ends. */
  List<Scenario> ends() {
    return sides.stream().flatMap(side -> Stream.of(side.at(from), side.at(to))).toList();
  }

  List<TrailStretch> halves() {
    int middle = (from + to) / 2;
    return List.of(
        new TrailStretch(layout, sides, from, middle), new TrailStretch(layout, sides, middle, to));
  }

  TrailStretch withoutMirror() {
    return new TrailStretch(layout, sides.subList(0, 1), from, to);
  }
}
