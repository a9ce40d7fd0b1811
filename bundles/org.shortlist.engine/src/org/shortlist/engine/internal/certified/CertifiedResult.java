// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.Findings;
import org.shortlist.engine.internal.Result;
import org.shortlist.engine.internal.Sparsity;

/** Turns a search into a snapshot, in the responses' own units. */
final class CertifiedResult {
  private final Problem problem;
  private final CertifiedSearch search;
  private final Axis axis;
  private final Separation separation;

  CertifiedResult(CertifiedSearch search, Separation separation) {
    this.separation = separation;
    problem = search.problem();
    this.search = search;
    axis = search.axis();
  }

  Snapshot of(Answers answers, List<Limit> limits, PairMeans means) {
    boolean finished = answers.areAllIn();
    int runs = answers.count();
    List<WorkingGroup> leaves = search.partition().leaves();
    List<GroupSums> sums =
        search.tracks().stream().map(track -> new GroupSums(track, axis, leaves)).toList();
    List<Group> groups = search.partition().tree().stream().map(cell -> group(cell, sums)).toList();
    List<Finding> findings = findings(groups);
    CertifiedRemarks remarks = new CertifiedRemarks(search);
    List<String> warnings = remarks.warnings(groups);
    warnings.addAll(means.warnings());
    answers.seedWarning().ifPresent(warnings::add);
    Sparsity.warning(findings).ifPresent(warnings::add);
    return new Result(
        problem,
        Method.CERTIFIED,
        finished,
        runs,
        findings,
        axis.rows(),
        groups,
        limits,
        remarks.guarantee(),
        warnings,
        finished ? List.of() : remarks.outlook(runs),
        problem.responses(),
        OptionalInt.empty(),
        List.of());
  }

  private Group group(WorkingGroup cell, List<GroupSums> sums) {
    return new Group(
        cell.id(),
        cell.parents().stream().map(WorkingGroup::id).toList(),
        cell.depth(),
        spans(cell.places()),
        cell.state(),
        sums.stream().map(sum -> shown(cell, sum.of(cell))).toList(),
        cell.formedAt(),
        cell.pairs(),
        evidence(cell));
  }

  /** The interval of a single factor holds even if no pair has separated it from another. */
  private Effect shown(WorkingGroup cell, Effect effect) {
    return cell.size() > 1 || separation.standsAlone(cell.first())
        ? effect
        : new Effect(Double.NaN, effect.lower(), effect.upper());
  }

  private static List<Span> spans(int[] places) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= places.length; i++) {
      if (i == places.length || places[i] != places[i - 1] + 1) {
        spans.add(new Span(places[from], places[i - 1] + 1));
        from = i;
      }
    }
    return spans;
  }

  /** How far the nearer verdict has come, on a logarithmic scale of wealth. */
  private double evidence(WorkingGroup cell) {
    return switch (cell.state()) {
      case IMPORTANT -> 1;
      case UNIMPORTANT -> -1;
      case SPLIT, MERGED -> Double.NaN;
      case OPEN -> search.tracks().stream().mapToDouble(t -> t.evidence(cell)).max().orElse(0);
    };
  }

  private List<Finding> findings(List<Group> groups) {
    Findings findings = new Findings(problem, axis);
    for (WorkingGroup leaf : search.partition().leaves()) {
      for (int place : leaf.places()) {
        describe(place, groups.get(leaf.id()), leaf.size() == 1, findings);
      }
    }
    return findings.toList();
  }

  private void describe(int place, Group group, boolean alone, Findings findings) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Effect> effects = new ArrayList<>();
    for (ResponseTrack track : search.tracks()) {
      Verdict verdict = track.certificate().verdict(place);
      double bound =
          verdict == Verdict.UNIMPORTANT ? track.response().mustFind() : Double.POSITIVE_INFINITY;
      Effect effect = alone ? group.effects().get(track.index()) : new Effect(Double.NaN, 0, bound);
      verdicts.add(verdict);
      effects.add(axis.real(place, track.index(), effect));
    }
    findings.set(place, verdicts, effects);
  }
}
