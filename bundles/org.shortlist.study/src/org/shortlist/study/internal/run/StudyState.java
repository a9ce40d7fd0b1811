// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Run;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Progress;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.text.internal.Figures;

/**
 * Where a study stands, given a journal: its search replayed, and what there is to say about it.
 */
final class StudyState {
  private final StudyFile study;
  private final Journal journal;
  private final JournalSearch search;
  private final Set<String> modelWarnings = new CopyOnWriteArraySet<>();

  StudyState(StudyFile study, Journal journal) {
    this.study = study;
    this.journal = journal;
    this.search = new JournalSearch(study, journal.index());
  }

  JournalSearch search() {
    return search;
  }

  Journal journal() {
    return journal;
  }

  List<RunRecord> runs() {
    return journal.index().records();
  }

  /** Adds a warning of the model, and says whether it is new. */
  boolean warn(String message) {
    return modelWarnings.add(message);
  }

  /** Why the search is not at work, as far as the journal tells. */
  StopReason resting() {
    List<Run> needed = search.needed();
    if (search.obstacle().isPresent()) {
      return StopReason.failed(search.obstacle().get());
    }
    if (search.isFinished()) {
      return StopReason.DONE;
    }
    if (search.room() < 0) {
      return StopReason.paused(
          "Paused, since the next step would go beyond max_runs = "
              + study.maxRuns().orElse(0)
              + ". Raise it and run the study again to go on.");
    }
    Optional<RunRecord> failure =
        needed.stream().flatMap(run -> journal.index().failure(run).stream()).findFirst();
    if (failure.isPresent()) {
      return new FailureInquiry(study, journal.index(), failure.get()).stop("");
    }
    int outstanding = journal.index().outstanding().size();
    if (outstanding > 0) {
      return StopReason.paused(
          "Waiting for "
              + Figures.count(outstanding, "run")
              + ". Run the study again to collect the results.");
    }
    return journal.index().size() == 0
        ? StopReason.paused("No run has been made yet.")
        : StopReason.PAUSED;
  }

  Progress progress(StopReason stop) {
    search.needed();
    Snapshot snapshot = search.snapshot();
    List<String> warnings =
        new ArrayList<>(study.warnings().stream().map(Fault::toString).toList());
    warnings.addAll(journal.warnings());
    warnings.addAll(modelWarnings);
    warnings.addAll(snapshot.warnings());
    return new SessionProgress(
        stop.status(),
        snapshot,
        stop.message(),
        search.unusedAhead(),
        warnings.stream().distinct().toList(),
        stop.culprits());
  }
}
