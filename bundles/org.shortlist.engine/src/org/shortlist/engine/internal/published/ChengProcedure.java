// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.bifurcation.Assessment;
import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.bifurcation.ReplicationDemand;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/**
 * Cheng 1997, section 3.1, with B = {@code ignoreBelow} and B + a = {@code mustFind}. A group gets
 * one run at its new cut, and is split unless it is shown to be below B (eq. 11). A single factor
 * is replicated until its interval (eq. 12) lies above B or below B + a.
 */
final class ChengProcedure implements Procedure {
  private final Rates rates;
  private final int initialReplications;
  private final double oneSided;
  private final double twoSided;

  ChengProcedure(Rates rates, int initialReplications) {
    this.rates = rates;
    this.initialReplications = initialReplications;
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    oneSided = -normal.inverseCumulativeProbability(rates.falseAlarm(false));
    twoSided = -normal.inverseCumulativeProbability(rates.falseAlarm(true));
  }

  @Override
  public Trial open(TestedGroup subject) {
    return new ChengTrial(subject);
  }

  @Override
  public Effect interval(Estimate estimate) {
    return estimate.within(oneSided * estimate.error());
  }

  @Override
  public String promise() {
    return EngineMessages.get(
        "chengProcedure.guarantee",
        Numerals.percent(rates.falseAlarm(false)),
        Numerals.percent(1 - 2 * rates.falseAlarm(false)));
  }

  private final class ChengTrial implements Trial {
    private final TestedGroup subject;
    private final List<Call> calls;

    /** The factor by which the variance must fall for a verdict, if the estimates hold. */
    private double shortfall = 1;

    ChengTrial(TestedGroup subject) {
      this.subject = subject;
      calls = new ArrayList<>(Collections.nCopies(rates.responses(), Call.OPEN));
    }

    @Override
    public ReplicationDemand first() {
      return ReplicationDemand.of(subject.parentReplications().isEmpty() ? initialReplications : 1);
    }

    @Override
    public Assessment assess() {
      List<Estimate> estimates = new ArrayList<>();
      shortfall = 1;
      for (int response = 0; response < calls.size(); response++) {
        estimates.add(subject.effect().pooled(response));
        if (calls.get(response) == Call.OPEN) {
          calls.set(response, call(response, estimates.get(response)));
        }
      }
      int replications = subject.effect().replications();
      ReplicationDemand held = subject.held();
      ReplicationDemand more =
          new ReplicationDemand(
              Math.max(held.atStart(), replications + 1), Math.max(held.atEnd(), replications + 1));
      return new Assessment(
          List.copyOf(calls),
          estimates,
          replications,
          Double.NaN,
          subject.isSettledBy(calls) ? Optional.empty() : Optional.of(more));
    }

    private Call call(int response, Estimate estimate) {
      boolean eitherWay = subject.isTwoSided(response);
      double margin = (eitherWay ? twoSided : oneSided) * estimate.error();
      Call beyond = Calls.beyondThreshold(subject, response, estimate, margin);
      if (beyond.matters()) {
        return beyond;
      }
      double size = eitherWay ? Math.abs(estimate.mean()) : estimate.mean();
      double threshold = subject.threshold(response);
      if (!subject.isSingle()) {
        return size + margin <= threshold ? Call.NEGLIGIBLE : Call.POSITIVE;
      }
      double room = Math.max(threshold, subject.responses().get(response).mustFind()) - size;
      if (margin <= room) {
        return Call.NEGLIGIBLE;
      }
      shortfall = Math.max(shortfall, Math.pow(margin / Math.max(room, size - threshold), 2));
      return Call.OPEN;
    }

    /** At most twice as many, since the estimate of a factor that is still open is rough. */
    @Override
    public ReplicationDemand expected(ReplicationDemand present) {
      return ReplicationDemand.of((int) (subject.effect().replications() * Math.min(shortfall, 2)));
    }
  }
}
