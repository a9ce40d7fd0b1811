// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.Optional;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Page;

/**
 * All that the views say about a screening at one moment. It is read once, off the UI thread, so
 * the views agree with each other.
 *
 * @param hasResult false if the journal holds only runs that no search of this study asked for
 * @param otherWork the job that is making runs for anything but the search
 * @param timeLeft how long the search has left, in words; else empty
 * @param outOfDate how the study has changed since; else empty
 * @param validation the last validation of this very result
 */
public record ResultState(
    Session session,
    Progress progress,
    FactorListing listing,
    boolean hasResult,
    Optional<String> otherWork,
    String timeLeft,
    String outOfDate,
    Optional<Validation> validation) {
  /** Whether the search itself is making runs. */
  public boolean isSearching() {
    return progress.status() == Progress.Status.RUNNING && otherWork.isEmpty();
  }

  /** The verdict of its validation. */
  public Optional<Page.Standing> verdict() {
    return validation.map(ValidatedResult::standing);
  }
}
