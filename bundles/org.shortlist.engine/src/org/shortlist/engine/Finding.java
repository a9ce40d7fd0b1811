// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.List;

/**
 * What is known of one factor.
 *
 * @param factor the factor
 * @param verdicts its verdict for each response
 * @param effects its effect on each response, with the real sign. A factor measured only within a
 *     group has no estimate, and an interval from zero to the group's bound
 */
public record Finding(Factor factor, List<Verdict> verdicts, List<Effect> effects) {
  /** Copies the lists. */
  public Finding {
    verdicts = List.copyOf(verdicts);
    effects = List.copyOf(effects);
  }

  /** Important if it is so for any response, and unimportant if it is so for all. */
  public Verdict verdict() {
    if (verdicts.contains(Verdict.IMPORTANT)) {
      return Verdict.IMPORTANT;
    }
    return verdicts.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.UNIMPORTANT;
  }
}
