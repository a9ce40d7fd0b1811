// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Run;

/**
 * What the model is wanted for: a search, an analysis, or the inquiry into a failure. Used by one
 * thread.
 */
interface Agenda {
  /** Uses what the journal now holds, and returns the runs still lacking; none when done. */
  List<Run> needed();

  /**
   * Runs that the journal lacks and that may be needed later, the likeliest first.
   *
   * @param wanted how many the caller can use, counting those of them already under way
   */
  default List<Run> ahead(int wanted) {
    return List.of();
  }

  /** Why a finished run that it needs is of no use, as {@link #needed} last found. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Whether the runs made ahead can no longer be of use. */
  default boolean isFinished() {
    return false;
  }
}
