package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Snapshot.Limit;

/**
 * The falling upper limit U of Bettonvil and Kleijnen (1997, section 2.2): the largest effect of a
 * group that is neither shortlisted nor replaced by its parts. It starts when every root is tested.
 */
final class Limits {
  private final List<Queue<Bound>> bounds = new ArrayList<>();
  private final Map<Node, Integer> testedParts = new HashMap<>();
  private final List<Limit> history = new ArrayList<>();
  private int untestedRoots;

  Limits(int responses, int roots) {
    untestedRoots = roots;
    for (int response = 0; response < responses; response++) {
      bounds.add(new PriorityQueue<>((a, b) -> Double.compare(b.size(), a.size())));
    }
  }

  void tested(Node node, Assessment assessment, int runs) {
    for (int response = 0; response < bounds.size(); response++) {
      double size = Math.abs(assessment.estimates().get(response).mean());
      bounds.get(response).add(new Bound(node, size));
    }
    if (node.parent().isPresent()) {
      Node parent = node.parent().get();
      testedParts.put(parent, testedParts.getOrDefault(parent, 0) + 1);
    } else {
      untestedRoots--;
    }
    update(runs);
  }

  /** Records the present limit, in place of an earlier one after as many runs. */
  void update(int runs) {
    if (untestedRoots > 0) {
      return;
    }
    List<Double> values = new ArrayList<>();
    for (int response = 0; response < bounds.size(); response++) {
      Queue<Bound> largest = bounds.get(response);
      while (!largest.isEmpty() && hasLapsed(largest.element().node(), response)) {
        largest.remove();
      }
      values.add(largest.isEmpty() ? 0 : largest.element().size());
    }
    if (!history.isEmpty() && history.get(history.size() - 1).runs() == runs) {
      history.remove(history.size() - 1);
    }
    history.add(new Limit(runs, values));
  }

  private boolean hasLapsed(Node node, int response) {
    return node.state() == State.IMPORTANT
        ? node.call(response).matters()
        : testedParts.getOrDefault(node, 0) == 2;
  }

  List<Limit> history() {
    return history;
  }

  private record Bound(Node node, double size) {}
}
