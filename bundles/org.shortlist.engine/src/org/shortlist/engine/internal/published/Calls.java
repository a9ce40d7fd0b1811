// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/** The comparison with {@code ignoreBelow} that the tests with a single look share. */
final class Calls {
  private Calls() {}

  /**
   * Whether an estimate exceeds the threshold by a margin. Against a known sign it must do so
   * clearly, since every group is given that chance to raise a false alarm.
   */
  static Call beyondThreshold(TestedGroup subject, int response, Estimate estimate, double margin) {
    double threshold = subject.threshold(response);
    if (estimate.mean() - margin > threshold) {
      return Call.POSITIVE;
    }
    boolean negative =
        estimate.mean() + margin < -threshold
            && (subject.isTwoSided(response)
                || (subject.followsWrongSigns()
                    && estimate.mean() + estimate.margin(Estimate.CLEAR) < -threshold));
    return negative ? Call.NEGATIVE : Call.NEGLIGIBLE;
  }
}
