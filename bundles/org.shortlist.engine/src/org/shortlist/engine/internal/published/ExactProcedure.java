// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.EngineMessages;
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
            ? EngineMessages.get("exactProcedure.guarantee")
            : EngineMessages.get("exactProcedure.guarantee.top"))
        + " "
        + EngineMessages.get("exactProcedure.guarantee.limit");
  }
}
