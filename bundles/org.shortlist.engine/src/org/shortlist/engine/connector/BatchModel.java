// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.util.List;
import java.util.Map;
import org.shortlist.engine.InputException;
import org.shortlist.engine.internal.EngineMessages;

/**
 * A model that takes many runs at once, and whose work may outlive Shortlist: a cluster, or a
 * person with a sheet. A run keeps its number across restarts. Clients implement it.
 */
public non-sealed interface BatchModel extends Model {
  /**
   * Delivers whatever has finished since Shortlist last ran, and starts nothing. It is called once,
   * before {@link #run}. Its other exceptions are those of {@code run}.
   *
   * @param outstanding every run of this model that was ever handed out and has no outputs yet
   * @throws InputException if what came back must be mended; sound results are delivered first
   */
  void collect(List<Request> outstanding, Receiver receiver)
      throws InputException, ModelException, InterruptedException;

  /**
   * Makes runs, and delivers each as soon as it has finished. One that is still under way from an
   * earlier start is awaited, not started again. Returning with a run neither delivered nor failed
   * pauses the study until the user starts it again.
   *
   * @throws InputException if the user must mend something first
   * @throws ModelException if the batch as a whole failed; report a single run to the receiver
   * @throws InterruptedException if the study was cancelled
   */
  void run(List<Request> requests, Receiver receiver)
      throws InputException, ModelException, InterruptedException;

  /** What the user must do when {@link #run} has left runs open, as a sentence. */
  default String instructions() {
    return EngineMessages.get("batchModel.instructions");
  }

  /**
   * Takes the results, on the thread that called the model. Only the first result of each request
   * counts. Not for clients to implement.
   */
  interface Receiver {
    /**
     * Stores a run's outputs, as {@link RunModel#run} returns them. They are on disk when this
     * returns.
     */
    void finished(Request request, Map<String, Double> outputs);

    /** Reports a run that failed. The study may ask for it again. */
    void failed(Request request, ModelException cause);
  }
}
