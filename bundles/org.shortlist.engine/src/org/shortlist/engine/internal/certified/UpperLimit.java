// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.LimitHistory;

/** The upper limit: the largest estimate of a cell that is not known to be important. */
final class UpperLimit {
  /** What an open cell gets on top, since the prior pulls a poorly measured one towards zero. */
  private static final double DEVIATIONS = 2;

  private final CertifiedSearch search;
  private final LimitHistory history = new LimitHistory();

  UpperLimit(CertifiedSearch search) {
    this.search = search;
  }

  /** Records the present limit. */
  void update(int runs) {
    List<WorkingGroup> leaves = search.partition().leaves();
    history.note(runs, search.tracks().stream().map(track -> limit(track, leaves)).toList());
  }

  List<Limit> history() {
    return history.limits();
  }

  private static double limit(ResponseTrack track, List<WorkingGroup> leaves) {
    double largest = 0;
    for (WorkingGroup leaf : leaves) {
      if (track.certificate().verdict(leaf.first()) != Verdict.IMPORTANT) {
        GroupBelief own = leaf.guess(track.index());
        double reach = Math.abs(own.mean) + (leaf.isOpen() ? DEVIATIONS * own.deviation() : 0);
        double inherited = Math.abs(measured(leaf).guess(track.index()).mean);
        largest = Math.max(largest, Math.max(reach, inherited));
      }
    }
    return largest * track.response().mustFind();
  }

  /** A fresh part of a split could still hold all of the whole's effect. */
  private static WorkingGroup measured(WorkingGroup cell) {
    return cell.pairs() == 0 && cell.parents().size() == 1 ? measured(cell.parents().get(0)) : cell;
  }
}
