// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import org.shortlist.engine.MethodOptions;

/** Where a group is split. */
public enum SplitRule {
  /** The first part has the largest power of two below the size (Bettonvil and Kleijnen 1997). */
  POWER_OF_TWO,
  /** In the middle; the first part gets an odd factor (Cheng 1997). */
  HALVING;

  /** The rule that a user's options ask for. */
  public static SplitRule of(MethodOptions options) {
    return options.halving() ? HALVING : POWER_OF_TWO;
  }

  /**
   * The first place of the second part of a stretch of two or more factors. Where the stretch holds
   * borders of the user's groups, it is the outermost border nearest to the rule's own choice.
   */
  public int cut(Axis axis, int from, int to) {
    int size = to - from;
    int ideal = from + (this == HALVING ? (size + 1) / 2 : Integer.highestOneBit(size - 1));
    int best = ideal;
    for (int place = from + 1; place < to; place++) {
      int outer = Integer.compare(axis.border(best), axis.border(place));
      if (outer > 0 || (outer == 0 && Math.abs(place - ideal) < Math.abs(best - ideal))) {
        best = place;
      }
    }
    return best;
  }
}
