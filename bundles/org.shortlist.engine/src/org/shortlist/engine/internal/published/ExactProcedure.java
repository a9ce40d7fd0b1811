package org.shortlist.engine.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.bifurcation.Assessment;
import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Demand;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.Subject;

/** One run of each scenario, compared with the threshold (Bettonvil and Kleijnen 1997). */
record ExactProcedure(List<Response> responses) implements Procedure {
  @Override
  public Trial open(Subject subject) {
    return new Trial() {
      @Override
      public Demand first() {
        return Demand.of(1);
      }

      @Override
      public Assessment assess() {
        List<Call> calls = new ArrayList<>();
        List<Estimate> estimates = new ArrayList<>();
        for (int response = 0; response < responses.size(); response++) {
          Estimate estimate = subject.effect().paired(1, response);
          estimates.add(estimate);
          calls.add(Calls.beyondThreshold(subject, response, estimate, 0));
        }
        return new Assessment(calls, estimates, 1, Double.NaN, Optional.empty());
      }
    };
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
        + " have no noise, so effects have no margin of error.";
  }
}
