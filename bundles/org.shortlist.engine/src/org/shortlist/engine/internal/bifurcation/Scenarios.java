// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.internal.Axis;

/**
 * The scenario of each point of a design, built once. It starts from the nearest of 64 stored
 * prefixes of the axis, so a scenario costs about K/64 operations in any order of rows.
 */
final class Scenarios {
  private final Axis axis;
  private final boolean threeLevels;
  private final int stride;
  private final List<BitSet> prefixes = new ArrayList<>();
  private final Map<Integer, Scenario> built = new HashMap<>();

  Scenarios(Axis axis, Design design) {
    this.axis = axis;
    this.threeLevels = design.threeLevels();
    this.stride = Math.max(Long.SIZE, axis.size() / Long.SIZE);
    prefixes.add(new BitSet());
    for (int end = stride; end <= axis.size(); end += stride) {
      prefixes.add(extend(prefixes.size() - 1, end));
    }
  }

  Scenario at(int point) {
    return built.computeIfAbsent(point, key -> build(point));
  }

  private Scenario build(int point) {
    int cut = Math.abs(point);
    BitSet before = extend(cut / stride, cut);
    BitSet after = axis.placedRows();
    after.andNot(before);
    if (threeLevels) {
      return axis.scenario(point < 0 ? new BitSet() : before, after);
    }
    return axis.scenario(point < 0 ? after : before);
  }

  private BitSet extend(int prefix, int end) {
    BitSet rows = (BitSet) prefixes.get(prefix).clone();
    for (int place = prefix * stride; place < end; place++) {
      rows.set(axis.row(place));
    }
    return rows;
  }
}
