package org.shortlist.study;

import java.util.List;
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
