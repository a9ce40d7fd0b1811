// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Snapshot.Limit;

/** The upper limit as it fell, with one entry for each number of runs. */
public final class LimitHistory {
  private final List<Limit> limits = new ArrayList<>();

  /** Records the present limit of each response, in place of an earlier one after as many runs. */
  public void note(int runs, List<Double> values) {
    if (!limits.isEmpty() && limits.get(limits.size() - 1).runs() == runs) {
      limits.remove(limits.size() - 1);
    }
    limits.add(new Limit(runs, values));
  }

  /** See {@link Snapshot#limits}. */
  public List<Limit> limits() {
    return List.copyOf(limits);
  }
}
