// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import org.shortlist.engine.Effect;

/** A way to test groups: the part in which the published methods differ most. */
public interface Procedure {
  /** Begins the test of a group whose turn has come. */
  Trial open(TestedGroup subject);

  /** The interval that users see. */
  Effect interval(Estimate estimate);

  /** What the verdicts and intervals promise, in plain words. */
  String promise();

  /** The test of one group. It is assessed each time that its last demand has been met. */
  interface Trial {
    /** What it needs before its first assessment. */
    ReplicationDemand first();

    /** Takes in the new replications. */
    Assessment assess();

    /** What it is likely to have asked for by the time it decides, given its present demand. */
    default ReplicationDemand expected(ReplicationDemand present) {
      return present;
    }
  }
}
