// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;

/**
 * Why work on an agenda ended, and what the user is told.
 *
 * @param failure the run that ended it, if one did
 * @param culprits the levels that were found to make that run fail
 */
record StopReason(
    Status status, String message, Optional<RunRecord> failure, List<Culprit> culprits) {
  static final StopReason DONE = new StopReason(Status.FINISHED, "");
  static final StopReason AT_WORK = new StopReason(Status.RUNNING, "");
  static final StopReason PAUSED = paused(StudyMessages.get("stopReason.paused"));
  static final StopReason CANCELLED = paused(StudyMessages.get("stopReason.cancelled"));

  private StopReason(Status status, String message) {
    this(status, message, Optional.empty(), List.of());
  }

  static StopReason paused(String message) {
    return new StopReason(Status.PAUSED, message);
  }

  static StopReason failed(String message) {
    return new StopReason(Status.FAILED, message);
  }
}
