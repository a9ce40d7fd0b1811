package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.shortlist.engine.Problem;
import org.shortlist.engine.internal.Axis;

/** Makes the pairs. A fair pair's number is its replication, so no other pair has its seed. */
final class Designer {
  private final Problem problem;
  private final Axis axis;
  private final Coins coins;

  Designer(Problem problem, Axis axis) {
    this.problem = problem;
    this.axis = axis;
    coins = new Coins(problem.seed());
  }

  /** Pairs whose signs are drawn by coin. */
  List<Pair> fair(List<Cell> cells, int from, int count) {
    List<Pair> pairs = new ArrayList<>();
    for (int number = from; number < from + count; number++) {
      int[] signs = new int[cells.size()];
      for (int c = 0; c < signs.length; c++) {
        signs[c] = coins.toss(number, cells.get(c).id());
      }
      pairs.add(pair(cells, signs, number, true));
    }
    return pairs;
  }

  /** A pair with signs of the policy's choosing. */
  Pair chosen(List<Cell> cells, int[] signs, int replication) {
    return pair(cells, signs, replication, false);
  }

  private Pair pair(List<Cell> cells, int[] signs, int replication, boolean fair) {
    BitSet on = new BitSet(axis.size());
    BitSet rows = new BitSet(problem.factors().size());
    for (int c = 0; c < signs.length; c++) {
      if (signs[c] > 0) {
        for (int place : cells.get(c).places()) {
          on.set(place);
          rows.set(axis.row(place));
        }
      }
    }
    BitSet others = axis.placedRows();
    others.andNot(rows);
    return new Pair(
        signs,
        on,
        problem.run(axis.scenario(rows), replication),
        problem.run(axis.scenario(others), replication),
        fair);
  }
}
