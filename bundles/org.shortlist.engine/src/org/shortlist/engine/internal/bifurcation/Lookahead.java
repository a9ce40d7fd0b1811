// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.bifurcation.Observations.Slot;
import org.shortlist.engine.internal.bifurcation.Procedure.Trial;

/**
 * Finds the runs worth making early. It plays the search forward on scratch copies, through all
 * outputs that the caller already holds, and notes where each branch comes to a halt.
 */
final class Lookahead {
  private final MethodRecipe recipe;
  private final Observations data;
  private final Answers answers;
  private final Function<Run, Optional<double[]>> made;
  private final int limit;
  private final List<Response> responses;
  private final Set<Run> proposed = new LinkedHashSet<>();
  private final List<Halt> halts = new ArrayList<>();

  /** The tested groups below which a branch has halted. */
  private final Set<Node> unresolved = new LinkedHashSet<>();

  Lookahead(
      MethodRecipe recipe,
      Observations data,
      Answers answers,
      Function<Run, Optional<double[]>> made,
      int limit) {
    this.recipe = recipe;
    this.data = new Observations(data);
    this.answers = answers;
    this.made = made;
    this.limit = limit;
    this.responses = data.problem().responses();
  }

  /** The runs that the open groups are sure to need, then those they are likely to. */
  List<Run> from(List<Node> open, int alreadyFound) {
    Queue<Node> agenda = new PriorityQueue<>(recipe.order().comparator());
    for (Node node : open) {
      agenda.add(node.isTested() ? node : new Node(node.parent(), node.from(), node.to(), 0));
    }
    int found = alreadyFound;
    while (!agenda.isEmpty() && proposed.size() < limit) {
      Node node = agenda.remove();
      if (!node.isTested()) {
        if (test(node)) {
          agenda.add(node);
        }
      } else if (mayMissTop(node, found)) {
        break;
      } else if (node.size() == 1) {
        found++;
      } else {
        agenda.addAll(recipe.split(node, data.axis(), 0));
      }
    }
    halts.forEach(halt -> propose(halt.node(), halt.expected()));
    return List.copyOf(proposed);
  }

  /** Tests a group as far as the outputs at hand allow, and tells whether it proved to matter. */
  private boolean test(Node node) {
    Trial trial = recipe.test(node, data);
    ReplicationDemand demand = trial.first();
    while (meet(node, demand)) {
      Assessment assessment = trial.assess();
      if (assessment.more().isEmpty()) {
        node.record(assessment, responses);
        return assessment.matters();
      }
      demand = assessment.more().get();
    }
    propose(node, demand);
    halts.add(new Halt(node, trial.expected(demand)));
    node.parent().ifPresent(unresolved::add);
    return false;
  }

  private boolean meet(Node node, ReplicationDemand demand) {
    for (List<Slot> next = data.missing(node, demand, 1);
        !next.isEmpty();
        next = data.missing(node, demand, 1)) {
      List<double[]> outputs = next.stream().flatMap(slot -> held(slot.run()).stream()).toList();
      if (outputs.size() < next.size()) {
        return false;
      }
      for (int i = 0; i < next.size(); i++) {
        data.add(next.get(i).point(), outputs.get(i));
      }
    }
    return true;
  }

  private Optional<double[]> held(Run run) {
    return answers.has(run) ? Optional.of(answers.of(run)) : made.apply(run);
  }

  private void propose(Node node, ReplicationDemand demand) {
    if (proposed.size() == limit) {
      return;
    }
    for (Slot slot : data.missing(node, demand, Integer.MAX_VALUE)) {
      if (proposed.size() < limit
          && !answers.wasAskedFor(slot.run())
          && held(slot.run()).isEmpty()) {
        proposed.add(slot.run());
      }
    }
  }

  /**
   * Whether {@code top} may end the search before a group's turn. With thresholds only what is sure
   * is proposed, so each larger group counts for as many larger factors as it could hold. Without
   * them it counts for one.
   */
  private boolean mayMissTop(Node node, int found) {
    if (data.problem().options().top().isEmpty()) {
      return false;
    }
    boolean onlySure = responses.stream().allMatch(Response::hasThresholds);
    double larger = found;
    for (Node group : unresolved) {
      double room = Math.floor(group.weight() / node.weight()) * responses.size();
      larger += onlySure ? Math.min(group.size(), room) : 1;
    }
    return larger >= data.problem().options().top().getAsInt();
  }

  private record Halt(Node node, ReplicationDemand expected) {}
}
