package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.connector.ModelException;

/** The outputs of designed runs, by scenario. */
final class Outputs {
  private final Problem problem;
  private final Map<Run, double[]> values;

  /** Makes runs: a session does so through its journal. */
  interface Source {
    Map<Run, double[]> measure(List<Run> runs) throws InputException, ModelException;
  }

  /** Scenarios that each get the replications from {@code first} on. */
  record Design(Collection<Scenario> scenarios, int first, int replications) {}

  private Outputs(Problem problem, Map<Run, double[]> values) {
    this.problem = problem;
    this.values = values;
  }

  /** Asks for all runs of some designs at once; empty if any is still missing. */
  static Optional<Outputs> measure(Problem problem, Source source, List<Design> designs)
      throws InputException, ModelException {
    List<Run> runs = new ArrayList<>();
    for (Design design : designs) {
      for (int i = 0; i < design.replications(); i++) {
        for (Scenario scenario : design.scenarios()) {
          runs.add(problem.run(scenario, design.first() + i));
        }
      }
    }
    Map<Run, double[]> values = source.measure(runs);
    return values.keySet().containsAll(runs)
        ? Optional.of(new Outputs(problem, values))
        : Optional.empty();
  }

  /** A response at one scenario of a design. */
  Sample at(Design design, Scenario scenario, int response) {
    return Sample.of(
        design.replications(),
        i -> values.get(problem.run(scenario, design.first() + i))[response]);
  }

  int runs() {
    return values.size();
  }
}
