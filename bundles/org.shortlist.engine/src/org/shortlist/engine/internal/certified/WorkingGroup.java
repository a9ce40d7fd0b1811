// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Group.State;

/** A group while the search works on it: factors that share one sign in every pair. */
final class WorkingGroup {
  /** The id of the cell that holds all factors set aside. It is no part of the tree. */
  static final int SHELF = -1;

  private final int id;
  private final int[] places;
  private final List<WorkingGroup> parents;
  private final int depth;
  private final int formedAt;
  private final List<GroupBelief> guesses = new ArrayList<>();
  private State state = State.OPEN;
  private int pairs;

  /**
   * Forms a cell.
   *
   * @param places its factors, ascending
   * @param formedAt the runs made so far
   */
  WorkingGroup(int id, int[] places, List<WorkingGroup> parents, int formedAt, int responses) {
    this.id = id;
    this.places = places;
    this.parents = List.copyOf(parents);
    this.formedAt = formedAt;
    depth = parents.stream().mapToInt(parent -> parent.depth + 1).max().orElse(0);
    for (int response = 0; response < responses; response++) {
      guesses.add(new GroupBelief());
    }
  }

  /** The places of several cells together, ascending. */
  static int[] union(List<WorkingGroup> cells) {
    BitSet all = new BitSet();
    cells.forEach(cell -> IntStream.of(cell.places).forEach(all::set));
    return all.stream().toArray();
  }

  int id() {
    return id;
  }

  int[] places() {
    return places;
  }

  int first() {
    return places[0];
  }

  int size() {
    return places.length;
  }

  List<WorkingGroup> parents() {
    return parents;
  }

  int depth() {
    return depth;
  }

  int formedAt() {
    return formedAt;
  }

  /** What the policy believes of its summed effect on a response, from off to on. */
  GroupBelief guess(int response) {
    return guesses.get(response);
  }

  State state() {
    return state;
  }

  /** Whether some factor of it still awaits a verdict. */
  boolean isOpen() {
    return state == State.OPEN && id != SHELF;
  }

  void close(State outcome) {
    state = outcome;
  }

  /** In how many pairs it has had a sign of its own. */
  int pairs() {
    return pairs;
  }

  void countPair() {
    pairs++;
  }
}
