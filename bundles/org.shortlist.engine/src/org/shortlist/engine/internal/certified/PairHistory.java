// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The pairs so far, as a regression on whatever cells there are now. A cell's column holds the mean
 * sign of its factors in each pair, so old pairs inform the cells that were formed after them.
 */
final class PairHistory {
  private final List<BitSet> placesOn = new ArrayList<>();
  private final List<double[]> differences = new ArrayList<>();
  private Map<WorkingGroup, double[]> columns = new HashMap<>();

  /** Adds a pair: the places that were on in its first run, and a difference for each response. */
  void add(BitSet on, double[] difference) {
    placesOn.add(on);
    differences.add(difference);
  }

  int size() {
    return placesOn.size();
  }

  void clear() {
    placesOn.clear();
    differences.clear();
    columns.clear();
  }

  double[] differences(int response) {
    double[] values = new double[size()];
    Arrays.setAll(values, pair -> differences.get(pair)[response]);
    return values;
  }

  /** A column for each cell. Those of other cells are forgotten. */
  double[][] columns(List<WorkingGroup> cells) {
    Map<WorkingGroup, double[]> kept = new HashMap<>();
    double[][] all = new double[cells.size()][];
    for (int c = 0; c < all.length; c++) {
      WorkingGroup cell = cells.get(c);
      double[] known = columns.getOrDefault(cell, new double[0]);
      all[c] = known.length == size() ? known : Arrays.copyOf(known, size());
      for (int pair = known.length; pair < size(); pair++) {
        all[c][pair] = meanSign(cell, pair);
      }
      kept.put(cell, all[c]);
    }
    columns = kept;
    return all;
  }

  private double meanSign(WorkingGroup cell, int pair) {
    BitSet on = placesOn.get(pair);
    if (cell.size() == 1 || pair >= size() - cell.pairs()) {
      return on.get(cell.first()) ? 1 : -1;
    }
    int count = 0;
    for (int place : cell.places()) {
      count += on.get(place) ? 1 : 0;
    }
    return 2.0 * count / cell.size() - 1;
  }
}
