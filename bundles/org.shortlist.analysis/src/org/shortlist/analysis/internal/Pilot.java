package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.connector.ModelException;

/**
 * What a few runs at a response's two extremes show.
 *
 * @param change the mean change from all low to all high
 * @param noise the standard deviation of one run, less what common random numbers cancel
 */
record Pilot(double change, double noise) {
  private static final int REPLICATIONS = 5;

  /** A pilot for each response; empty if runs are missing. */
  static Optional<List<Pilot>> run(Problem problem, Outputs.Source source)
      throws InputException, ModelException {
    List<Extremes> extremes = new ArrayList<>();
    List<Outputs.Design> designs = new ArrayList<>();
    for (int r = 0; r < problem.responses().size(); r++) {
      extremes.add(Extremes.of(problem, r));
      designs.add(
          new Outputs.Design(
              List.of(extremes.get(r).low(), extremes.get(r).high()),
              0,
              problem.randomness() == Randomness.NONE ? 1 : REPLICATIONS));
    }
    return Outputs.measure(problem, source, designs)
        .map(
            outputs -> {
              List<Pilot> pilots = new ArrayList<>();
              for (int r = 0; r < designs.size(); r++) {
                Sample change =
                    outputs
                        .at(designs.get(r), extremes.get(r).high(), r)
                        .minus(outputs.at(designs.get(r), extremes.get(r).low(), r));
                pilots.add(new Pilot(change.mean(), change.deviation() / Math.sqrt(2)));
              }
              return pilots;
            });
  }
}
