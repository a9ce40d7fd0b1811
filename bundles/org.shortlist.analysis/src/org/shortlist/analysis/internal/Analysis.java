// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/** What an analysis found, for a person and for a script. */
public interface Analysis extends Json.Members {
  /** The findings in plain words. */
  Page page();

  /** False if runs are still missing, because the work was paused or awaits a batch. */
  boolean isComplete();
}
