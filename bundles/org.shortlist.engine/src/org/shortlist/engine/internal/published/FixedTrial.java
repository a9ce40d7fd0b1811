// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.internal.bifurcation.Assessment;
import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure.Trial;
import org.shortlist.engine.internal.bifurcation.ReplicationDemand;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/**
 * A test with a set number of replications: a group matters if it clears the threshold by a margin.
 */
record FixedTrial(TestedGroup subject, int replications, Margin margin) implements Trial {
  /** By how much an estimate must exceed a response's threshold. */
  interface Margin {
    double of(Estimate estimate, int response);
  }

  @Override
  public ReplicationDemand first() {
    return ReplicationDemand.of(replications);
  }

  @Override
  public Assessment assess() {
    List<Call> calls = new ArrayList<>();
    List<Estimate> estimates = new ArrayList<>();
    for (int response = 0; response < subject.responses().size(); response++) {
      Estimate estimate = subject.effect().paired(replications, response);
      estimates.add(estimate);
      calls.add(Calls.beyondThreshold(subject, response, estimate, margin.of(estimate, response)));
    }
    return new Assessment(calls, estimates, replications, Double.NaN, Optional.empty());
  }
}
