// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Problem;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.SplitRule;

/**
 * The cells that now divide the factors among them, and the tree of all that ever did. A fit takes
 * time as the cube of their number, so when there are too many, all but some wait on a shelf, where
 * they share one sign and get no bets.
 */
final class Partition {
  private static final int MOST_CELLS = 160;

  /** How many cells one that is taken off the shelf is expected to become. */
  private static final int ROOM_TO_SPLIT = 4;

  private final Axis axis;
  private final SplitRule rule;
  private final int responses;
  private final int[] roots;
  private final List<WorkingGroup> tree = new ArrayList<>();
  private final List<WorkingGroup> cells = new ArrayList<>();
  private final List<WorkingGroup> held = new ArrayList<>();
  private final List<WorkingGroup> shelved = new ArrayList<>();

  Partition(Problem problem, Axis axis) {
    this.axis = axis;
    rule = SplitRule.of(problem.options());
    responses = problem.responses().size();
    roots = new int[axis.size()];
    for (Span root : axis.roots()) {
      Arrays.fill(roots, root.from(), root.to(), root.from());
      cells.add(form(IntStream.range(root.from(), root.to()).toArray(), List.of(), 0));
    }
    if (isCrowded()) {
      reshelve();
    }
  }

  /** The cells that get a sign each. */
  List<WorkingGroup> cells() {
    return List.copyOf(cells);
  }

  /** Every cell so far, by id. */
  List<WorkingGroup> tree() {
    return tree;
  }

  /** The cells of the tree that have been neither split nor merged. */
  List<WorkingGroup> leaves() {
    List<WorkingGroup> leaves = new ArrayList<>(shelved);
    leaves.addAll(held);
    cells.stream().filter(cell -> cell.id() != WorkingGroup.SHELF).forEach(leaves::add);
    return leaves;
  }

  /** The open cells that wait on the shelf. */
  List<WorkingGroup> waiting() {
    return shelved.stream().filter(WorkingGroup::isOpen).toList();
  }

  /** Cells may be merged only if this is the same for them: their effects then cannot cancel. */
  int root(WorkingGroup cell) {
    return roots[cell.first()];
  }

  /** The settled cells that stay at one level throughout a pair. */
  List<WorkingGroup> held() {
    return held;
  }

  /** Holds every settled cell from now on. */
  void hold() {
    cells.stream().filter(cell -> cell.state() != State.OPEN).forEach(held::add);
    cells.removeAll(held);
  }

  /** Lets the held cells be mirrored again. */
  void release() {
    cells.addAll(held);
    held.clear();
  }

  boolean isCrowded() {
    return cells.size() > MOST_CELLS;
  }

  /** Splits a cell in two, or a merged one into the cells that it was made of. */
  void split(WorkingGroup cell, int runs) {
    List<int[]> pieces = new ArrayList<>();
    int[] places = cell.places();
    List<WorkingGroup> sources = sources(cell);
    if (sources.isEmpty()) {
      int cut = rule.cut(axis, cell.first(), cell.first() + cell.size()) - cell.first();
      pieces.add(Arrays.copyOf(places, cut));
      pieces.add(Arrays.copyOfRange(places, cut, places.length));
    } else {
      sources.forEach(source -> pieces.add(source.places()));
    }
    cell.close(State.SPLIT);
    cells.remove(cell);
    for (int[] piece : pieces) {
      WorkingGroup part = form(piece, List.of(cell), runs);
      for (int response = 0; response < responses; response++) {
        part.guess(response).startAsPart(cell.guess(response), (double) piece.length / cell.size());
      }
      cells.add(part);
    }
  }

  /** The cells of the latest merge that gave exactly this cell's factors, if there was one. */
  private List<WorkingGroup> sources(WorkingGroup cell) {
    for (int id = cell.id(); id >= 0; id--) {
      WorkingGroup earlier = tree.get(id);
      if (earlier.parents().size() > 1 && Arrays.equals(earlier.places(), cell.places())) {
        return earlier.parents();
      }
    }
    return List.of();
  }

  /** Merges open cells of one root. */
  void merge(List<WorkingGroup> parts, int runs) {
    WorkingGroup whole = form(WorkingGroup.union(parts), parts, runs);
    for (int response = 0; response < responses; response++) {
      int index = response;
      whole.guess(index).startAsSum(parts.stream().map(part -> part.guess(index)).toList());
    }
    parts.forEach(part -> part.close(State.MERGED));
    cells.removeAll(parts);
    cells.add(whole);
  }

  /** Takes up the smallest open cells, as many as leave room to split, and shelves the others. */
  void reshelve() {
    cells.removeIf(cell -> cell.id() == WorkingGroup.SHELF);
    shelved.addAll(cells);
    cells.clear();
    int room = MOST_CELLS - 1;
    for (WorkingGroup cell :
        waiting().stream().sorted(Comparator.comparingInt(WorkingGroup::size)).toList()) {
      room -= Math.min(cell.size(), ROOM_TO_SPLIT);
      if (room >= 0) {
        cells.add(cell);
      }
    }
    shelved.removeAll(cells);
    if (!shelved.isEmpty()) {
      cells.add(
          new WorkingGroup(
              WorkingGroup.SHELF, WorkingGroup.union(shelved), List.of(), 0, responses));
    }
  }

  private WorkingGroup form(int[] places, List<WorkingGroup> parents, int runs) {
    WorkingGroup cell = new WorkingGroup(tree.size(), places, parents, runs, responses);
    tree.add(cell);
    return cell;
  }
}
