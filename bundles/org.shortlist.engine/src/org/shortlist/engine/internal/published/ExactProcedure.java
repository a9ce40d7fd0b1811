// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/** One run of each scenario, compared with the threshold (Bettonvil and Kleijnen 1997). */
record ExactProcedure(List<Response> responses) implements Procedure {
  @Override
  public Trial open(TestedGroup subject) {
    return new FixedTrial(subject, 1, (estimate, response) -> 0);
  }

  @Override
  public Effect interval(Estimate estimate) {
    return Effect.exact(estimate.mean());
  }

  @Override
  public String promise() {
    return (responses.stream().allMatch(Response::hasThresholds)
            ? "A finished search finds every factor whose effect exceeds ignore_below, and no other."
            : "Factors are found in order of size.")
        + " No factor that was not found has an effect above the upper limit. The model is taken to"
        + " have no noise, so no margin of error is shown.";
  }
}
