// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import org.shortlist.engine.Scenario;

/**
 * A group of discarded factors, as a part of a trail and of its mirror image.
 *
 * @param inside whether the trails lead from the centre to points inside the ranges, and not from
 *     corner to corner
 * @param from the first step
 * @param to one past the last step
 */
record TrailStretch(Trail trail, Trail mirror, boolean inside, int from, int to) {
  static TrailStretch whole(Trail trail, Trail mirror, boolean inside) {
    return new TrailStretch(trail, mirror, inside, 0, trail.rows().size());
  }

  List<Integer> rows() {
    return trail.rows().subList(from, to);
  }

  int size() {
    return to - from;
  }

  List<Trail> sides() {
    return List.of(trail, mirror);
  }

  /** The two scenarios that split it. */
  List<Scenario> middle() {
    return List.of(trail.at((from + to) / 2), mirror.at((from + to) / 2));
  }

  List<TrailStretch> halves() {
    int middle = (from + to) / 2;
    return List.of(
        new TrailStretch(trail, mirror, inside, from, middle),
        new TrailStretch(trail, mirror, inside, middle, to));
  }
}
