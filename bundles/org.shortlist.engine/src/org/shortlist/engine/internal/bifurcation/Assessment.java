// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.List;
import java.util.Optional;

/**
 * What a test makes of a group's runs so far.
 *
 * @param calls for each response
 * @param estimates for each response, in the direction of the group's signs
 * @param replications how many the estimates rest on
 * @param evidence from -1 (unimportant) to 1 (important), or NaN
 * @param more what the test wants next; empty once it has decided
 */
public record Assessment(
    List<Call> calls,
    List<Estimate> estimates,
    int replications,
    double evidence,
    Optional<ReplicationDemand> more) {
  /** Whether the group matters to any response. */
  boolean matters() {
    return calls.stream().anyMatch(Call::matters);
  }
}
