package org.shortlist.study.internal.run;

import org.shortlist.study.Progress.Status;

/** Why work on an agenda ended, and what the user is told. */
record Stop(Status status, String message) {
  static final Stop DONE = new Stop(Status.FINISHED, "");
  static final Stop PAUSED = paused("Paused. Run the study again to go on.");
  static final Stop CANCELLED =
      paused("Cancelled. Every finished run is kept: run the study again to go on.");

  static Stop paused(String message) {
    return new Stop(Status.PAUSED, message);
  }

  static Stop failed(String message) {
    return new Stop(Status.FAILED, message);
  }
}
