// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Response;

/** A group of neighbouring factors in the bifurcation tree, and what its test has shown. */
final class Node {
  private final Optional<Node> parent;
  private final int from;
  private final int to;
  private final int depth;
  private final int formedAt;
  private State state = State.OPEN;
  private Optional<Assessment> assessment = Optional.empty();
  private boolean tested;
  private double weight;

  Node(Optional<Node> parent, int from, int to, int formedAt) {
    this.parent = parent;
    this.from = from;
    this.to = to;
    this.depth = parent.isPresent() ? parent.get().depth + 1 : 0;
    this.formedAt = formedAt;
  }

  /** Its two parts. It stays as it is. */
  List<Node> parts(int cut, int runs) {
    return List.of(
        new Node(Optional.of(this), from, cut, runs), new Node(Optional.of(this), cut, to, runs));
  }

  /** Keeps its test's latest word. */
  void record(Assessment latest, List<Response> responses) {
    assessment = Optional.of(latest);
    tested = latest.more().isEmpty();
    for (int i = 0; tested && i < responses.size(); i++) {
      if (latest.calls().get(i).matters()) {
        double unit = responses.get(i).hasThresholds() ? responses.get(i).mustFind() : 1;
        weight = Math.max(weight, Math.abs(latest.estimates().get(i).mean()) / unit);
      }
    }
  }

  void close(State end) {
    state = end;
  }

  Optional<Node> parent() {
    return parent;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int size() {
    return to - from;
  }

  int depth() {
    return depth;
  }

  int formedAt() {
    return formedAt;
  }

  State state() {
    return state;
  }

  Optional<Assessment> assessment() {
    return assessment;
  }

  /** Whether its test has decided. */
  boolean isTested() {
    return tested;
  }

  /** Its largest effect that matters, with each response in units of its {@code mustFind}. */
  double weight() {
    return weight;
  }

  Call call(int response) {
    return assessment.isPresent() ? assessment.get().calls().get(response) : Call.OPEN;
  }

  int replications() {
    return assessment.isPresent() ? assessment.get().replications() : 0;
  }
}
