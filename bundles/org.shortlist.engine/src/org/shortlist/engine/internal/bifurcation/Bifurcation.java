// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.bifurcation.Observations.Slot;
import org.shortlist.engine.internal.bifurcation.Procedure.Trial;

/**
 * Sequential bifurcation: test a group, discard it if it does not matter, and otherwise split it,
 * until the factors that matter stand alone.
 */
public final class Bifurcation implements Screening {
  /** A larger demand is met in several steps, so that a study can pause near its run limit. */
  private static final int RUNS_PER_STEP = 20;

  private final Problem problem;
  private final MethodRecipe recipe;
  private final Observations data;
  private final List<Node> nodes = new ArrayList<>();
  private final Queue<Node> agenda;
  private final FallingLimits limits;
  private final Answers answers;
  private Optional<Testing> testing = Optional.empty();

  /** The runs of the present step. They are stored once all are in, so their order is lost. */
  private List<Slot> step = List.of();

  private int found;

  /** Starts the search of a problem that {@link Screening#check} accepts. */
  public Bifurcation(Problem problem, MethodRecipe recipe) {
    this.problem = problem;
    this.recipe = recipe;
    Axis axis = new Axis(problem);
    data = new Observations(problem, axis, recipe.design());
    agenda = new PriorityQueue<>(recipe.order().comparator());
    limits = new FallingLimits(data);
    answers = new Answers(problem);
    for (Span root : axis.roots()) {
      enter(new Node(Optional.empty(), root.from(), root.to(), 0));
    }
    advance();
  }

  @Override
  public List<Run> needed() {
    return answers.awaited();
  }

  @Override
  public List<Run> ahead(int limit) {
    return ahead(limit, run -> Optional.empty());
  }

  @Override
  public List<Run> ahead(int limit, Function<Run, Optional<double[]>> made) {
    if (testing.isEmpty() || limit <= 0) {
      return List.of();
    }
    List<Node> open = new ArrayList<>(agenda);
    open.add(testing.get().node());
    return new Lookahead(recipe, data, answers, made, limit).from(open, found);
  }

  @Override
  public void answer(Run run, double... outputs) {
    answers.add(run, outputs);
    if (answers.areAllIn()) {
      step.forEach(slot -> data.add(slot.point(), answers.of(slot.run())));
      advance();
    }
  }

  @Override
  public int runs() {
    return answers.count();
  }

  @Override
  public Snapshot snapshot() {
    return new BifurcationResult(recipe, data, nodes).of(answers, limits.history());
  }

  /** Goes on until a run is missing or the search is over. */
  private void advance() {
    while (testing.isPresent() || (!agenda.isEmpty() && !hasFoundTop())) {
      if (testing.isEmpty()) {
        takeUp(agenda.remove());
        continue;
      }
      Testing test = testing.get();
      step = data.missing(test.node(), test.demand(), RUNS_PER_STEP);
      if (!step.isEmpty()) {
        step.forEach(slot -> answers.await(slot.run()));
        return;
      }
      assess(test);
    }
  }

  private boolean hasFoundTop() {
    return found >= problem.options().top().orElse(Integer.MAX_VALUE);
  }

  private void takeUp(Node node) {
    if (!node.isTested()) {
      Trial trial = recipe.test(node, data);
      testing = Optional.of(new Testing(node, trial, trial.first()));
    } else if (node.size() == 1) {
      shortlist(node);
    } else {
      node.close(State.SPLIT);
      List<Node> parts = recipe.split(node, data.axis(), runs());
      limits.split(node, parts);
      parts.forEach(this::enter);
    }
  }

  private void assess(Testing test) {
    Node node = test.node();
    Assessment assessment = test.trial().assess();
    node.record(assessment, problem.responses());
    if (assessment.more().isPresent()) {
      testing = Optional.of(new Testing(node, test.trial(), assessment.more().get()));
      return;
    }
    testing = Optional.empty();
    limits.tested(node, assessment, runs());
    if (!assessment.matters()) {
      node.close(State.UNIMPORTANT);
    } else if (node.size() == 1 && !ranksFactors()) {
      shortlist(node);
    } else {
      agenda.add(node);
    }
  }

  /**
   * Whether importance means being among the largest. A single factor then waits on the agenda
   * until no open group could hide a larger one.
   */
  private boolean ranksFactors() {
    return problem.options().top().isPresent()
        || !problem.responses().stream().allMatch(Response::hasThresholds);
  }

  private void shortlist(Node node) {
    node.close(State.IMPORTANT);
    found++;
    limits.update(runs());
  }

  private void enter(Node node) {
    nodes.add(node);
    agenda.add(node);
  }

  private record Testing(Node node, Trial trial, ReplicationDemand demand) {}
}
