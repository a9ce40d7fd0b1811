package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.Result;
import org.shortlist.engine.internal.SeedWatch;
import org.shortlist.engine.internal.Sparsity;

/** Turns a search into snapshots, in the responses' own units. */
final class Report {
  private final Problem problem;
  private final Search search;
  private final Axis axis;
  private final List<Limit> limits = new ArrayList<>();

  Report(Problem problem, Search search) {
    this.problem = problem;
    this.search = search;
    axis = search.axis();
  }

  /**
   * Records the upper limit: the largest estimate of a cell that is not known to be important. An
   * open cell gets two deviations more, since the prior pulls a poorly measured one towards zero.
   */
  void noteLimit(int runs) {
    List<Cell> leaves = search.partition().leaves();
    List<Double> values = new ArrayList<>();
    for (Track track : search.tracks()) {
      double largest = 0;
      for (Cell leaf : leaves) {
        if (track.certificate().verdict(leaf.first()) != Verdict.IMPORTANT) {
          Guess own = leaf.guess(track.index());
          double reach = Math.abs(own.mean) + (leaf.isOpen() ? 2 * own.deviation() : 0);
          largest =
              Math.max(
                  largest, Math.max(reach, Math.abs(measured(leaf).guess(track.index()).mean)));
        }
      }
      values.add(largest * track.response().mustFind());
    }
    if (!limits.isEmpty() && limits.get(limits.size() - 1).runs() == runs) {
      limits.remove(limits.size() - 1);
    }
    limits.add(new Limit(runs, values));
  }

  /** A fresh part of a split could still hold all of the whole's effect. */
  private static Cell measured(Cell cell) {
    return cell.pairs() == 0 && cell.parents().size() == 1 ? measured(cell.parents().get(0)) : cell;
  }

  Snapshot of(boolean finished, int runs, SeedWatch seeds, PairMeans means) {
    List<Cell> leaves = search.partition().leaves();
    List<Sums> sums = search.tracks().stream().map(track -> new Sums(track, axis, leaves)).toList();
    List<Group> groups = search.partition().tree().stream().map(cell -> group(cell, sums)).toList();
    List<Finding> findings = findings(groups);
    Remarks remarks = new Remarks(problem, search);
    List<String> warnings = remarks.warnings(groups);
    warnings.addAll(means.warnings());
    seeds.warning().ifPresent(warnings::add);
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
        finished ? List.of() : remarks.outlook(runs));
  }

  private Group group(Cell cell, List<Sums> sums) {
    return new Group(
        cell.id(),
        cell.parents().stream().map(Cell::id).toList(),
        cell.depth(),
        spans(cell.places()),
        cell.state(),
        sums.stream().map(sum -> sum.of(cell)).toList(),
        cell.formedAt(),
        cell.pairs(),
        evidence(cell));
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
  private double evidence(Cell cell) {
    return switch (cell.state()) {
      case IMPORTANT -> 1;
      case UNIMPORTANT -> -1;
      case SPLIT, MERGED -> Double.NaN;
      case OPEN -> search.tracks().stream().mapToDouble(t -> t.evidence(cell)).max().orElse(0);
    };
  }

  private List<Finding> findings(List<Group> groups) {
    int responses = search.tracks().size();
    Finding[] findings = new Finding[problem.factors().size()];
    for (int row = 0; row < findings.length; row++) {
      Factor factor = problem.factors().get(row);
      if (factor.isDummy()) {
        findings[row] =
            new Finding(
                factor,
                Collections.nCopies(responses, Verdict.UNIMPORTANT),
                Collections.nCopies(responses, Effect.exact(0)));
      }
    }
    for (Cell leaf : search.partition().leaves()) {
      for (int place : leaf.places()) {
        findings[axis.row(place)] = finding(place, groups.get(leaf.id()), leaf.size() == 1);
      }
    }
    return Arrays.asList(findings);
  }

  private Finding finding(int place, Group group, boolean alone) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Effect> effects = new ArrayList<>();
    for (Track track : search.tracks()) {
      Verdict verdict = track.certificate().verdict(place);
      double bound =
          verdict == Verdict.UNIMPORTANT ? track.response().mustFind() : Double.POSITIVE_INFINITY;
      Effect effect = alone ? group.effects().get(track.index()) : new Effect(Double.NaN, 0, bound);
      verdicts.add(verdict);
      effects.add(axis.real(place, track.index(), effect));
    }
    return new Finding(axis.factor(place), verdicts, effects);
  }
}
