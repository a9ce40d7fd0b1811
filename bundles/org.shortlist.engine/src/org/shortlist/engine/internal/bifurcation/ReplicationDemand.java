// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

/**
 * How many replications a test wants, in all, at the two cuts of a group.
 *
 * @param atStart at the cut before its first factor
 * @param atEnd at the cut after its last
 */
public record ReplicationDemand(int atStart, int atEnd) {
  /** The same number at both cuts. */
  public static ReplicationDemand of(int replications) {
    return new ReplicationDemand(replications, replications);
  }
}
