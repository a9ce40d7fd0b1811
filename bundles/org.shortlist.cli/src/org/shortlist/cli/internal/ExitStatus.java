// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import org.shortlist.study.Progress;

/** The exit statuses. Scripts rely on them. */
final class ExitStatus {
  static final int FINISHED = 0;
  static final int MODEL_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int PAUSED = 3;
  static final int DEFECT = 70;

  private ExitStatus() {}

  static int of(Progress.Status status) {
    return switch (status) {
      case FINISHED -> FINISHED;
      case FAILED -> MODEL_FAILED;
      case PAUSED, RUNNING -> PAUSED;
    };
  }
}
