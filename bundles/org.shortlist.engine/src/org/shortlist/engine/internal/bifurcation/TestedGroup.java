// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.List;
import java.util.OptionalInt;
import org.shortlist.engine.Response;

/** A group as its test sees it. */
public final class TestedGroup {
  private final Node node;
  private final Observations data;
  private final GroupContrast effect;
  private final boolean followsWrongSigns;

  TestedGroup(Node node, Observations data, boolean followsWrongSigns) {
    this.node = node;
    this.data = data;
    this.effect = GroupContrast.effect(data, node);
    this.followsWrongSigns = followsWrongSigns;
  }

  public List<Response> responses() {
    return data.problem().responses();
  }

  public GroupContrast effect() {
    return effect;
  }

  public boolean isSingle() {
    return node.size() == 1;
  }

  /** Whether the effect may go either way: its sign is unknown, or its parent was negative. */
  public boolean isTwoSided(int response) {
    return !data.axis().isSignKnown(node.from(), response)
        || node.parent().filter(parent -> parent.call(response) == Call.NEGATIVE).isPresent();
  }

  /** Whether a one-sided test should also report an effect that is clearly negative. */
  public boolean followsWrongSigns() {
    return followsWrongSigns;
  }

  /** The replications that its cuts have now. */
  public ReplicationDemand held() {
    return new ReplicationDemand(data.replications(node.from()), data.replications(node.to()));
  }

  /** The replications on which its parent was decided; empty for a root. */
  public OptionalInt parentReplications() {
    return node.parent().stream().mapToInt(Node::replications).findAny();
  }

  /** The effect up to which a response is unimportant, with room for rounding. */
  public double threshold(int response) {
    return responses().get(response).ignoreBelow() + effect.residue(response);
  }

  /** Whether the test may stop. One response is enough to split a group; a factor needs all. */
  public boolean isSettledBy(List<Call> calls) {
    return !calls.contains(Call.OPEN) || (!isSingle() && calls.stream().anyMatch(Call::matters));
  }
}
