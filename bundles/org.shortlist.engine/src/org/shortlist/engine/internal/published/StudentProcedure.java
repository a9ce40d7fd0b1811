// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/**
 * A fixed number of replications and a one-sided t test (Kleijnen, Bettonvil and Persson 2003). The
 * paper tests against zero, as this does for a response without thresholds.
 */
record StudentProcedure(Rates rates, int replications) implements Procedure {
  @Override
  public Trial open(TestedGroup subject) {
    return new FixedTrial(
        subject,
        replications,
        (estimate, response) -> estimate.margin(rates.falseAlarm(subject.isTwoSided(response))));
  }

  @Override
  public Effect interval(Estimate estimate) {
    return rates.interval(estimate);
  }

  @Override
  public String promise() {
    return EngineMessages.get(
        "studentProcedure.guarantee",
        Numerals.percent(rates.alpha()),
        Numerals.number(replications),
        Numerals.percent(1 - rates.alpha()));
  }
}
