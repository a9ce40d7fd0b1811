// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.bifurcation.Design.Term;

/** The outputs so far, by point and replication. Neighbouring groups share those of their cut. */
final class Observations {
  private final Problem problem;
  private final Axis axis;
  private final Design design;
  private final Scenarios scenarios;
  private final Optional<Observations> original;
  private final Map<Integer, Series> points = new HashMap<>();
  private final double[] squares;
  private final double[] magnitudes;
  private int freedom;

  Observations(Problem problem, Axis axis, Design design) {
    this.problem = problem;
    this.axis = axis;
    this.design = design;
    scenarios = new Scenarios(axis, design);
    original = Optional.empty();
    squares = new double[problem.responses().size()];
    magnitudes = new double[squares.length];
  }

  /** A scratch copy, which copies each point only when it is first used. */
  Observations(Observations from) {
    problem = from.problem;
    axis = from.axis;
    design = from.design;
    scenarios = from.scenarios;
    original = Optional.of(from);
    squares = from.squares.clone();
    magnitudes = from.magnitudes.clone();
    freedom = from.freedom;
  }

  Problem problem() {
    return problem;
  }

  Axis axis() {
    return axis;
  }

  Design design() {
    return design;
  }

  /** Whether one run stands for every replication of its scenario. */
  boolean isDeterministic() {
    return problem.randomness() == Randomness.NONE;
  }

  Series at(int point) {
    return points.computeIfAbsent(
        point,
        key ->
            original.isPresent() && original.get().points.containsKey(point)
                ? new Series(original.get().at(point))
                : new Series(squares.length));
  }

  /** How many replications a cut has; none if it needs no run. */
  int replications(int cut) {
    List<Term> terms = design.terms(cut, axis.size());
    return terms.isEmpty() ? 0 : at(terms.get(0).point()).count();
  }

  /** The first runs that a group lacks to meet a demand, earlier replications first. */
  List<Slot> missing(Node node, ReplicationDemand demand, int limit) {
    Map<Integer, Integer> wanted = new LinkedHashMap<>();
    want(wanted, node.from(), demand.atStart());
    want(wanted, node.to(), demand.atEnd());
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (Map.Entry<Integer, Integer> entry : wanted.entrySet()) {
      first = Math.min(first, at(entry.getKey()).count());
      last = Math.max(last, entry.getValue());
    }
    List<Slot> slots = new ArrayList<>();
    for (int replication = first; replication < last && slots.size() < limit; replication++) {
      for (Map.Entry<Integer, Integer> entry : wanted.entrySet()) {
        int point = entry.getKey();
        if (replication >= at(point).count() && replication < entry.getValue()) {
          slots.add(new Slot(point, problem.run(scenarios.at(point), replication)));
        }
      }
    }
    return slots;
  }

  private void want(Map<Integer, Integer> wanted, int cut, int replications) {
    int count = isDeterministic() ? 1 : replications;
    for (Term term : design.terms(cut, axis.size())) {
      if (at(term.point()).count() < count) {
        wanted.put(term.point(), Math.max(count, wanted.getOrDefault(term.point(), 0)));
      }
    }
  }

  /** Stores the next replication of a point. */
  void add(int point, double[] outputs) {
    Series series = at(point);
    freedom += series.count() > 0 ? 1 : 0;
    series.add(outputs, squares);
    for (int response = 0; response < outputs.length; response++) {
      magnitudes[response] = Math.max(magnitudes[response], series.magnitude(response));
    }
  }

  /** The variance of one output, pooled over all points; 0 while no point has been repeated. */
  double pooledVariance(int response) {
    return freedom == 0 ? 0 : squares[response] / freedom;
  }

  int pooledFreedom() {
    return freedom;
  }

  /** The largest absolute output at any point. */
  double magnitude(int response) {
    return magnitudes[response];
  }

  /** A run, and the point whose next replication it is. */
  record Slot(int point, Run run) {}
}
