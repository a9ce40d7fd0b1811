// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.util.Map;

/** A model that makes one run at a time. Clients implement it. */
@FunctionalInterface
public non-sealed interface RunModel extends Model {
  /**
   * Makes a run. After a failure the model may be asked for further runs.
   *
   * @return a number for each response, by name. Other outputs may be added: they are stored, so
   *     that a response added later costs no new runs. A response that is missing or not finite
   *     fails the run
   * @throws ModelException if the run failed; never make up a value. An unchecked exception also
   *     counts as a failed run
   * @throws InterruptedException if the run was cancelled and has been stopped
   */
  Map<String, Double> run(Request request) throws ModelException, InterruptedException;
}
