// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Findings;
import org.shortlist.engine.internal.Result;
import org.shortlist.engine.internal.Sparsity;

/** Turns the tree into a snapshot. */
final class BifurcationResult {
  private final MethodRecipe recipe;
  private final Observations data;
  private final List<Node> nodes;
  private final Problem problem;
  private final Axis axis;
  private final int responses;

  BifurcationResult(MethodRecipe recipe, Observations data, List<Node> nodes) {
    this.recipe = recipe;
    this.data = data;
    this.nodes = nodes;
    problem = data.problem();
    axis = data.axis();
    responses = problem.responses().size();
  }

  Snapshot of(Answers answers, List<Limit> limits) {
    boolean finished = answers.areAllIn();
    List<Finding> findings = findings();
    List<String> warnings = new ArrayList<>(WrongSigns.warnings(data, nodes));
    List<String> notes = new ArrayList<>();
    if (recipe.design().mirrored()) {
      Interactions interactions = new Interactions(data, nodes);
      warnings.addAll(interactions.warnings());
      if (finished) {
        interactions.note(problem.options().method()).ifPresent(notes::add);
      }
    }
    answers.seedWarning().ifPresent(warnings::add);
    Sparsity.warning(findings).ifPresent(warnings::add);
    return new Result(
        problem,
        recipe.method(),
        finished,
        answers.count(),
        findings,
        axis.rows(),
        groups(),
        limits,
        guarantee(),
        warnings,
        notes,
        problem.responses(),
        OptionalInt.empty(),
        List.of());
  }

  private String guarantee() {
    return recipe.procedure().promise()
        + (problem.options().top().isPresent()
            ? " " + EngineMessages.get("bifurcationResult.top")
            : "")
        + " "
        + recipe.design().assumptions();
  }

  private List<Group> groups() {
    Map<Node, Integer> ids = new HashMap<>();
    List<Group> groups = new ArrayList<>();
    for (Node node : nodes) {
      ids.put(node, groups.size());
      groups.add(
          new Group(
              groups.size(),
              node.parent().isPresent() ? List.of(ids.get(node.parent().get())) : List.of(),
              node.depth(),
              List.of(new Span(node.from(), node.to())),
              node.state(),
              effects(node),
              node.formedAt(),
              node.replications(),
              node.assessment().isPresent() ? node.assessment().get().evidence() : Double.NaN));
    }
    return groups;
  }

  private List<Effect> effects(Node node) {
    return node.assessment().isPresent()
        ? node.assessment().get().estimates().stream().map(recipe.procedure()::interval).toList()
        : Collections.nCopies(responses, Effect.UNKNOWN);
  }

  private List<Finding> findings() {
    Findings findings = new Findings(problem, axis);
    for (Node node : nodes) {
      if (node.state() != State.SPLIT) {
        describe(node, findings);
      }
    }
    return findings.toList();
  }

  private void describe(Node leaf, Findings findings) {
    List<Verdict> verdicts = verdicts(leaf);
    List<Effect> oriented = factorEffects(leaf);
    // A root has two patterns of signs, one the reverse of the other, so the lists are shared.
    Map<Integer, List<Effect>> real = new HashMap<>();
    for (int place = leaf.from(); place < leaf.to(); place++) {
      int at = place;
      List<Effect> effects = real.computeIfAbsent(axis.onLevel(at), key -> real(at, oriented));
      findings.set(place, verdicts, effects);
    }
  }

  private List<Effect> real(int place, List<Effect> oriented) {
    List<Effect> effects = new ArrayList<>();
    for (int response = 0; response < responses; response++) {
      effects.add(axis.real(place, response, oriented.get(response)));
    }
    return List.copyOf(effects);
  }

  private List<Verdict> verdicts(Node leaf) {
    List<Verdict> verdicts = new ArrayList<>();
    for (int response = 0; response < responses; response++) {
      if (leaf.isTested() && leaf.call(response) == Call.NEGLIGIBLE) {
        verdicts.add(Verdict.UNIMPORTANT);
      } else {
        verdicts.add(leaf.state() == State.IMPORTANT ? Verdict.IMPORTANT : Verdict.UNDECIDED);
      }
    }
    return List.copyOf(verdicts);
  }

  /** A single factor's own effects, or else the bounds that the nearest measured group gives. */
  private List<Effect> factorEffects(Node leaf) {
    if (leaf.size() == 1 && leaf.assessment().isPresent()) {
      return effects(leaf);
    }
    Optional<Node> measured = leaf.assessment().isPresent() ? Optional.of(leaf) : leaf.parent();
    return measured.isPresent()
        ? effects(measured.get()).stream().map(BifurcationResult::share).toList()
        : effects(leaf);
  }

  /** What a group's sum says of one of its factors. */
  private static Effect share(Effect sum) {
    return sum.upper() < 0
        ? new Effect(Double.NaN, sum.lower(), 0)
        : new Effect(Double.NaN, 0, sum.upper());
  }
}
