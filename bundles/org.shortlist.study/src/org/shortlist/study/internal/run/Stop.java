// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;

/**
 * Why work on an agenda ended, and what the user is told.
 *
 * @param failure the run that ended it, if one did
 * @param culprits the levels that were found to make that run fail
 */
record Stop(Status status, String message, Optional<RunRecord> failure, List<Culprit> culprits) {
  static final Stop DONE = new Stop(Status.FINISHED, "");
  static final Stop AT_WORK = new Stop(Status.RUNNING, "");
  static final Stop PAUSED = paused("Paused. Run the study again to go on.");
  static final Stop CANCELLED =
      paused("Cancelled. Every finished run is kept: run the study again to go on.");

  private Stop(Status status, String message) {
    this(status, message, Optional.empty(), List.of());
  }

  static Stop paused(String message) {
    return new Stop(Status.PAUSED, message);
  }

  static Stop failed(String message) {
    return new Stop(Status.FAILED, message);
  }
}
