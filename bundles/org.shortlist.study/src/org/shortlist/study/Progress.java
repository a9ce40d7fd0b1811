// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Snapshot;

/**
 * Where a session stood at one moment. Immutable.
 *
 * @noimplement Later releases may add methods.
 */
public interface Progress {
  /** Whether it is at work, and if not, why. */
  Status status();

  /** What the method knows. */
  Snapshot snapshot();

  /** Why it paused or failed and what to do next, in plain words; else empty. */
  String message();

  /**
   * The runs that were made ahead, for idle workers or a batch, and that the result does not use.
   */
  int runsAhead();

  /** The warnings of the study, the journal, the model and the method, in plain words. */
  List<String> warnings();

  /**
   * The levels that were found to make the model fail together, in the order of the factor table;
   * empty if it has not failed, or none were found. {@link #message} has them in words.
   *
   * @since 1.1
   */
  List<Culprit> culprits();

  /**
   * A factor whose level has a part in a failure.
   *
   * @param factor the factor
   * @param level its level in the failed run
   * @param narrower the nearest level inside its range at which the model was seen to run
   * @since 1.1
   */
  record Culprit(Factor factor, Level level, Optional<Level> narrower) {}

  /** Whether a session is at work, and if not, why. */
  enum Status {
    /** It is making runs. */
    RUNNING,
    /** The search has ended. */
    FINISHED,
    /**
     * It has runs left to make: not yet started, stopped, at {@code max_runs}, or awaiting a batch.
     */
    PAUSED,
    /** The model failed. Running again tries that run again. */
    FAILED
  }
}
