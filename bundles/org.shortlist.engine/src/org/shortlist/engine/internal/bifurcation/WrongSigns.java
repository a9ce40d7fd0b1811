// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.SignWarnings;

/** Warns of groups and factors that moved a response against their signs. */
final class WrongSigns {
  private WrongSigns() {}

  /** A warning for each negative group that has no negative part. */
  static List<String> warnings(Observations data, List<Node> nodes) {
    List<String> warnings = new ArrayList<>();
    for (int response = 0; response < data.problem().responses().size(); response++) {
      Set<Node> explained = new HashSet<>();
      List<Node> negative = new ArrayList<>();
      for (Node node : nodes) {
        if (node.call(response) == Call.NEGATIVE
            && data.axis().isSignKnown(node.from(), response)) {
          negative.add(node);
          Optional<Node> above = node.parent();
          while (above.isPresent() && explained.add(above.get())) {
            above = above.get().parent();
          }
        }
      }
      for (Node node : negative) {
        if (!explained.contains(node)) {
          warnings.add(warning(data, node, response));
        }
      }
    }
    return SignWarnings.abridged(warnings);
  }

  private static String warning(Observations data, Node node, int response) {
    Axis axis = data.axis();

    double mean = node.assessment().orElseThrow().estimates().get(response).mean();
    String orInteraction =
        data.design().mirrored() ? "" : " " + EngineMessages.get("wrongSigns.maybeInteraction");
    if (node.size() == 1) {
      return SignWarnings.ofFactor(data.problem(), axis, node.from(), response, mean)
          + orInteraction;
    }
    return EngineMessages.get(
            "wrongSigns.group",
            Numerals.number(node.size()),
            axis.factor(node.from()).name(),
            axis.factor(node.to() - 1).name(),
            data.problem().responses().get(response).name(),
            Numerals.number(-mean),
            node.state() == State.OPEN
                ? EngineMessages.get("wrongSigns.notSplit")
                : EngineMessages.get("wrongSigns.unexplained"))
        + orInteraction;
  }
}
