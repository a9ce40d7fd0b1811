// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import org.shortlist.engine.connector.ModelContext;

/** The session, as the code that drives a model sees it. */
interface WorkContext extends ModelContext {
  /** Whether the user has asked that no further run be started. */
  boolean isPausing();

  /** Whether the user has asked that runs under way be ended. */
  boolean isCancelling();

  /**
   * Publishes the progress if it has changed and is due, or at once. Only the driving thread calls
   * it.
   */
  void publish(boolean now);
}
