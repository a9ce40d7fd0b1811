package org.shortlist.engine.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.Words;
import org.shortlist.engine.internal.bifurcation.Assessment;
import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Demand;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.Subject;

/**
 * A fixed number of replications and a one-sided t test (Kleijnen, Bettonvil and Persson 2003). The
 * paper tests against zero, as this does for a response without thresholds.
 */
record StudentProcedure(Rates rates, int replications) implements Procedure {
  @Override
  public Trial open(Subject subject) {
    return new Trial() {
      @Override
      public Demand first() {
        return Demand.of(replications);
      }

      @Override
      public Assessment assess() {
        List<Call> calls = new ArrayList<>();
        List<Estimate> estimates = new ArrayList<>();
        for (int response = 0; response < rates.responses(); response++) {
          Estimate estimate = subject.effect().paired(replications, response);
          double margin = estimate.margin(rates.falseAlarm(subject.isTwoSided(response)));
          estimates.add(estimate);
          calls.add(Calls.beyondThreshold(subject, response, estimate, margin));
        }
        return new Assessment(calls, estimates, replications, Double.NaN, Optional.empty());
      }
    };
  }

  @Override
  public Effect interval(Estimate estimate) {
    return rates.interval(estimate);
  }

  @Override
  public String promise() {
    return String.format(
        "A factor whose effect is at most ignore_below (or zero, without one) is called important"
            + " with a chance of at most %s, if the noise is about normal. Nothing is promised of"
            + " finding effects: one that the noise of %s replications hides is missed. Intervals"
            + " are %s t intervals, each on its own.",
        Words.percent(rates.alpha()), replications, Words.percent(1 - rates.alpha()));
  }
}
