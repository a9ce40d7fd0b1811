// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.internal.LimitHistory;

/**
 * The falling upper limit U of Bettonvil and Kleijnen (1997, section 2.2): the largest effect of a
 * group that is neither shortlisted nor replaced by its parts. It starts when every root is tested.
 */
final class FallingLimits {
  private final Observations data;
  private final List<Queue<Bound>> bounds = new ArrayList<>();
  private final Map<Node, List<Node>> unmeasuredParts = new HashMap<>();
  private final LimitHistory history = new LimitHistory();
  private int untestedRoots;

  FallingLimits(Observations data) {
    this.data = data;
    untestedRoots = data.axis().roots().size();
    for (int response = 0; response < data.problem().responses().size(); response++) {
      bounds.add(new PriorityQueue<>((a, b) -> Double.compare(b.size(), a.size())));
    }
  }

  /** A group stays the bound for its parts until their common cut has been run. */
  void split(Node group, List<Node> parts) {
    unmeasuredParts.put(group, parts);
  }

  void tested(Node node, Assessment assessment, int runs) {
    for (int response = 0; response < bounds.size(); response++) {
      double size = Math.abs(assessment.estimates().get(response).mean());
      bounds.get(response).add(new Bound(node, size, false));
    }
    if (node.parent().isEmpty()) {
      untestedRoots--;
    } else if (unmeasuredParts.containsKey(node.parent().get())) {
      unmeasuredParts.remove(node.parent().get()).stream()
          .filter(part -> !part.isTested())
          .forEach(this::estimate);
    }
    update(runs);
  }

  /** One part's runs also measure the other, whose own test may come much later. */
  private void estimate(Node untested) {
    GroupContrast effect = GroupContrast.effect(data, untested);
    for (int response = 0; response < bounds.size(); response++) {
      double size = Math.abs(effect.paired(effect.replications(), response).mean());
      bounds.get(response).add(new Bound(untested, size, true));
    }
  }

  /** Records the present limit, once every root has one. */
  void update(int runs) {
    if (untestedRoots > 0) {
      return;
    }
    List<Double> values = new ArrayList<>();
    for (int response = 0; response < bounds.size(); response++) {
      Queue<Bound> largest = bounds.get(response);
      while (!largest.isEmpty() && hasLapsed(largest.element(), response)) {
        largest.remove();
      }
      values.add(largest.isEmpty() ? 0 : largest.element().size());
    }
    history.note(runs, values);
  }

  private boolean hasLapsed(Bound bound, int response) {
    Node node = bound.node();
    if (bound.provisional()) {
      return node.isTested();
    }
    return node.state() == State.IMPORTANT
        ? node.call(response).matters()
        : node.state() == State.SPLIT && !unmeasuredParts.containsKey(node);
  }

  List<Limit> history() {
    return history.limits();
  }

  private record Bound(Node node, double size, boolean provisional) {}
}
