// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.ReplicationDemand;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/** The fully sequential test of Wan, Ankenman and Nelson (2010, figure 3). */
record SequentialProcedure(Rates rates, int initialReplications, Start start) implements Procedure {
  /** With how many replications a group's test begins. */
  enum Start {
    /** N0 is fixed, and both cuts are first brought level (2010, section 3.1). */
    EQUALISED,
    /** N0 is a quarter of the parent's final number (Shi, Kleijnen and Liu 2014, section 3). */
    QUARTER_OF_PARENT
  }

  @Override
  public Trial open(TestedGroup subject) {
    if (start == Start.EQUALISED) {
      ReplicationDemand held = subject.held();
      int level = Math.max(initialReplications, Math.max(held.atStart(), held.atEnd()));
      return new SequentialTrial(subject, rates, initialReplications, level);
    }
    int quarter = (subject.parentReplications().orElse(0) + 3) / 4;
    int initial = Math.max(initialReplications, quarter);
    return new SequentialTrial(
        subject, rates, initial, Math.max(initial, subject.effect().replications()));
  }

  @Override
  public Effect interval(Estimate estimate) {
    return rates.interval(estimate);
  }

  @Override
  public String promise() {
    return EngineMessages.get(
        "sequentialProcedure.guarantee",
        Numerals.percent(rates.alpha()),
        Numerals.percent(rates.power()),
        Numerals.percent(1 - rates.alpha()));
  }
}
