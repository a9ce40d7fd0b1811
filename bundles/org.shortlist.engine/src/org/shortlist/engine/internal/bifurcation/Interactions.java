// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Method;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;

/**
 * Compares each group's effect with and without its mirror runs. The two agree unless factors
 * interact (Bettonvil and Kleijnen 1997, end of section 3).
 */
final class Interactions {
  /** Without a threshold, a bias counts from this share of the largest factor's effect. */
  private static final double SHARE = 0.1;

  /** The one-sided level at which a bias is shown to be small. */
  private static final double SMALL = 0.05;

  private final List<String> warnings = new ArrayList<>();
  private boolean compared;
  private boolean allSmall = true;

  Interactions(Observations data, List<Node> nodes) {
    List<GroupContrast> biases = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isTested()) {
        GroupContrast.biasWithoutMirrors(data, node).ifPresent(biases::add);
      }
    }
    for (int response = 0; response < data.problem().responses().size(); response++) {
      compare(data, biases, response, yardstick(data, nodes, response));
    }
  }

  private static double yardstick(Observations data, List<Node> nodes, int index) {
    Response response = data.problem().responses().get(index);
    if (response.hasThresholds()) {
      return response.ignoreBelow() > 0 ? response.ignoreBelow() : response.mustFind() / 2;
    }
    return SHARE
        * nodes.stream()
            .filter(node -> node.size() == 1 && node.call(index).matters())
            .mapToDouble(
                node -> Math.abs(node.assessment().orElseThrow().estimates().get(index).mean()))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private void compare(
      Observations data, List<GroupContrast> biases, int response, double yardstick) {
    double largest = 0;
    for (GroupContrast contrast : biases) {
      int replications = contrast.replications();
      Estimate bias =
          replications > 1 ? contrast.paired(replications, response) : contrast.pooled(response);
      double size = Math.abs(bias.mean());
      compared |= Double.isFinite(yardstick);
      allSmall = allSmall && size + bias.margin(SMALL) <= yardstick;
      if (size > Math.max(largest, yardstick) && size - bias.margin(Estimate.CLEAR) > yardstick) {
        largest = size;
      }
    }
    if (largest > 0) {
      warnings.add(
          EngineMessages.get(
                  data.design().threeLevels() ? "interactions.largeOrCurved" : "interactions.large",
                  data.problem().responses().get(response).name(),
                  Numerals.number(largest))
              + " "
              + EngineMessages.get("interactions.large.remedy"));
    }
  }

  List<String> warnings() {
    return warnings;
  }

  /** That mirrors could be dropped, if the runs show it. */
  Optional<String> note(Method asked) {
    return compared && allSmall
        ? Optional.of(
            EngineMessages.get("interactions.small")
                + " "
                + EngineMessages.get(
                    asked == Method.CSB_X
                        ? "interactions.small.useCsb"
                        : "interactions.small.dropMirrors"))
        : Optional.empty();
  }
}
