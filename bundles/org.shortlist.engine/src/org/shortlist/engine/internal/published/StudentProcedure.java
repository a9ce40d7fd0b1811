// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Effect;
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
    return String.format(
        "A factor whose effect is at most ignore_below (or zero, without one) is called important"
            + " with a chance of at most %s, if the noise is about normal. Nothing is promised of"
            + " finding effects: one that the noise of %s replications hides is missed. Intervals"
            + " are %s t intervals, each on its own.",
        Numerals.percent(rates.alpha()),
        Numerals.number(replications),
        Numerals.percent(1 - rates.alpha()));
  }
}
