// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.connector.ModelException;

/**
 * What a few runs at a response's two extremes show. Common random numbers cancel far more noise
 * between similar scenarios than between opposite ones, so with them a neighbour of the high
 * extreme is run too.
 *
 * @param change the mean change from all low to all high
 * @param noise the standard deviation of one run, as it shows between the extremes
 * @param nearNoise the same between neighbours; at most {@code noise}
 */
record Pilot(double change, double noise, double nearNoise) {
  /** Of a model without noise, whose change is not known. */
  static final Pilot QUIET = new Pilot(0, 0, 0);

  private static final int REPLICATIONS = 5;
  private static final int NEIGHBOUR_SHARE = 16;

  /** A pilot for each response; empty if runs are missing. */
  static Optional<List<Pilot>> run(Problem problem, List<Integer> axis, DesignOutputs.Source source)
      throws InputException, ModelException {
    List<List<Scenario>> scenarios = new ArrayList<>();
    for (int r = 0; r < problem.responses().size(); r++) {
      Extremes extremes = Extremes.of(problem, r);
      Scenario near =
          problem.randomness() == Randomness.COMMON
              ? neighbour(extremes.high(), axis)
              : extremes.low();
      scenarios.add(List.of(extremes.high(), extremes.low(), near));
    }
    DesignOutputs.Design design =
        new DesignOutputs.Design(
            scenarios.stream().flatMap(List::stream).toList(),
            0,
            problem.randomness() == Randomness.NONE ? 1 : REPLICATIONS);
    return DesignOutputs.measure(problem, source, List.of(design))
        .map(
            outputs -> {
              List<Pilot> pilots = new ArrayList<>();
              for (int r = 0; r < scenarios.size(); r++) {
                Replicates high = outputs.at(design, scenarios.get(r).get(0), r);
                Replicates far = high.minus(outputs.at(design, scenarios.get(r).get(1), r));
                Replicates near = high.minus(outputs.at(design, scenarios.get(r).get(2), r));
                pilots.add(
                    new Pilot(
                        far.mean(),
                        far.deviation() / Math.sqrt(2),
                        Math.min(near.deviation(), far.deviation()) / Math.sqrt(2)));
              }
              return pilots;
            });
  }

  /**
   * Switches the first sixteenth of the axis: a group of a size that a search spends many runs on.
   */
  private static Scenario neighbour(Scenario scenario, List<Integer> axis) {
    BitSet high = scenario.high();
    axis.subList(0, Math.max(1, axis.size() / NEIGHBOUR_SHARE)).forEach(high::flip);
    return Scenario.of(scenario.size(), high);
  }

  /** The same in another unit. */
  Pilot times(double scale) {
    return new Pilot(scale * change, scale * noise, scale * nearNoise);
  }

  /**
   * How much each important effect varies from seed to seed. The noise between the extremes that
   * neighbours do not show is put down to that.
   */
  double effectNoise(int important) {
    return Math.sqrt(2 * (noise * noise - nearNoise * nearNoise) / important);
  }
}
