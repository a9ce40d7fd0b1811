// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.util.Locale;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;

/** How far a study has come, going by its journal. */
public enum Completion {
  /** The search has ended. */
  FINISHED,
  /** It has runs, and needs more. */
  PAUSED,
  /** It stopped at a run that failed. */
  FAILED,
  /** It has no run that it can use. */
  NOT_RUN;

  /** How far a session has come at one moment. */
  public static Completion of(Session session, Progress progress) {
    if (progress.snapshot().finished()) {
      return FINISHED;
    }
    if (progress.status() == Progress.Status.FAILED) {
      return FAILED;
    }
    boolean tried = session.runs().stream().anyMatch(run -> run.failure().isPresent());
    return progress.snapshot().runs() > 0 || tried ? PAUSED : NOT_RUN;
  }

  /** The word for it, in JSON and in tables. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
