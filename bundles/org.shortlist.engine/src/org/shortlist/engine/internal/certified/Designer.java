// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.accounts.Coins;

/**
 * Makes the rounds. Pairs are numbered from 0 in the order in which they are planned. A fair pair's
 * number is its replication, so no other pair has its seed.
 */
final class Designer {
  private final Problem problem;
  private final Axis axis;
  private final Partition partition;
  private final Coins coins;
  private final Set<Run> scouted = new HashSet<>();

  Designer(Problem problem, Axis axis, Partition partition) {
    this.problem = problem;
    this.axis = axis;
    this.partition = partition;
    coins = new Coins(problem.seed());
  }

  /** Of a fair round: two while factors are held, so that their levels cancel. */
  int pairsInRound() {
    return partition.held().isEmpty() ? 1 : 2;
  }

  /** Fair rounds from a pair's number on. */
  List<Round> fair(int from, int count) {
    List<WorkingGroup> cells = partition.cells();
    List<Round> rounds = new ArrayList<>();
    for (int first = from; rounds.size() < count; first += pairsInRound()) {
      List<Pair> pairs = new ArrayList<>();
      for (int number = first; number < first + pairsInRound(); number++) {
        int[] signs = new int[cells.size()];
        for (int c = 0; c < signs.length; c++) {
          signs[c] = coins.toss(number, cells.get(c).id());
        }
        pairs.add(pair(signs, heldOn(first, number == first ? 1 : -1), number));
      }
      rounds.add(new Round(pairs, true));
    }
    return rounds;
  }

  /** A pair with signs of the policy's choosing. */
  Round chosen(int[] signs, int number) {
    return new Round(List.of(pair(signs, heldOn(number, 1), number)), false);
  }

  /** The same under the seed of the first pair, unless that has been run. */
  Round scouting(int[] signs, int number) {
    Pair pair = pair(signs, new BitSet(), 0);
    boolean fresh = scouted.addAll(List.of(pair.first(), pair.second()));
    return fresh ? new Round(List.of(pair), false) : chosen(signs, number);
  }

  /** The rows of the held cells whose coins fell on a side. */
  private BitSet heldOn(int number, int side) {
    BitSet rows = new BitSet();
    for (WorkingGroup cell : partition.held()) {
      if (coins.toss(number, cell.id()) == side) {
        setRows(rows, cell);
      }
    }
    return rows;
  }

  private Pair pair(int[] signs, BitSet heldOn, int replication) {
    List<WorkingGroup> cells = partition.cells();
    BitSet on = new BitSet(axis.size());
    BitSet first = (BitSet) heldOn.clone();
    BitSet second = (BitSet) heldOn.clone();
    for (int c = 0; c < signs.length; c++) {
      setRows(signs[c] > 0 ? first : second, cells.get(c));
      if (signs[c] > 0) {
        for (int place : cells.get(c).places()) {
          on.set(place);
        }
      }
    }
    return new Pair(
        signs,
        on,
        problem.run(axis.scenario(first), replication),
        problem.run(axis.scenario(second), replication));
  }

  private void setRows(BitSet rows, WorkingGroup cell) {
    for (int place : cell.places()) {
      rows.set(axis.row(place));
    }
  }
}
