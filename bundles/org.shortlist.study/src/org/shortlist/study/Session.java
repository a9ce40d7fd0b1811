// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.ModelException;

/**
 * A study with its output folder. Opening one replays the journal, and neither runs the model nor
 * writes a file. It holds the study as it was then: open it again after an edit. Thread-safe.
 *
 * @noimplement Later releases may add methods.
 */
public interface Session {
  /** The study. */
  Study study();

  /** The options that it was opened with. */
  SessionOptions options();

  /** The folder of the journal and the result; absolute. It exists from the first run on. */
  Path outputFolder();

  /** Where the screening stands. It returns at once, so a user interface may ask at any time. */
  Progress progress();

  /** The finished and failed runs of the model as it is now, oldest first. It returns at once. */
  List<RunRecord> runs();

  /**
   * Screens on the calling thread until the study has finished, paused or failed, and saves the
   * result. Calling it again resumes. Interrupting the thread cancels.
   *
   * @throws InputException if the model's files must be mended, or the output folder is in use or
   *     cannot be written
   */
  Progress run() throws InputException;

  /**
   * Makes runs that are no part of the search, through the journal, so that none is paid for twice.
   *
   * @return each run's outputs, one for each response; for a logarithmic one, the logarithm. Some
   *     are missing if the work was paused or awaits batch results; {@link Progress#message()} then
   *     says why
   */
  Map<Run, double[]> measure(List<Run> runs) throws InputException, ModelException;

  /**
   * Asks the work to stop once the runs under way have finished. It returns at once, and does
   * nothing to a session that is not at work: to withdraw a {@link ScreeningService#start} that has
   * yet to begin, cancel its future.
   */
  void pause();

  /** Asks the work to stop now, and ends the runs under way. Finished runs are kept. */
  void cancel();

  /** Starts telling a listener what happens. */
  void addListener(Listener listener);

  /** Stops telling it. */
  void removeListener(Listener listener);

  /** Watches a session. It is called on working threads, and must return quickly. */
  @FunctionalInterface
  interface Listener {
    /**
     * The progress or the runs changed: at each change of status, else at most ten times a second.
     */
    void changed(Session session);

    /** The model printed a line. */
    default void printed(Session session, String line) {}
  }
}
