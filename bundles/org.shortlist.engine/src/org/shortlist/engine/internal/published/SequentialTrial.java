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

/** The fully sequential test of one group: one more replication until its responses settle it. */
final class SequentialTrial implements Trial {
  /** An early estimate of the drift is rough, so a block ahead is at most this many times r. */
  private static final int MOST_GROWTH = 4;

  private final TestedGroup subject;
  private final List<TriangleWalk> walks = new ArrayList<>();
  private int replications;

  SequentialTrial(TestedGroup subject, Rates rates, int initial, int first) {
    this.subject = subject;
    this.replications = first;
    for (int response = 0; response < rates.responses(); response++) {
      walks.add(new TriangleWalk(subject, response, rates, initial));
    }
  }

  @Override
  public ReplicationDemand first() {
    return ReplicationDemand.of(replications);
  }

  @Override
  public Assessment assess() {
    List<Call> calls = new ArrayList<>(walks.size());
    List<Estimate> estimates = new ArrayList<>(walks.size());
    double evidence = -1;
    for (TriangleWalk walk : walks) {
      calls.add(walk.advanceTo(replications));
      estimates.add(walk.estimate());
      evidence = Math.max(evidence, walk.evidence());
    }
    int used = replications++;
    return new Assessment(
        calls,
        estimates,
        used,
        evidence,
        subject.isSettledBy(calls)
            ? Optional.empty()
            : Optional.of(ReplicationDemand.of(replications)));
  }

  @Override
  public ReplicationDemand expected(ReplicationDemand present) {
    double end = walks.stream().mapToDouble(TriangleWalk::expectedEnd).max().orElse(0);
    int block = (int) Math.min(Math.ceil(end), (double) MOST_GROWTH * replications);
    return ReplicationDemand.of(Math.max(replications, block));
  }
}
