// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Progress;

/** The progress that a session publishes. */
record SessionProgress(
    Status status,
    Snapshot snapshot,
    String message,
    int runsAhead,
    List<String> warnings,
    List<Culprit> culprits)
    implements Progress {}
