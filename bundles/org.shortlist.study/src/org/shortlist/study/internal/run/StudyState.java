// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Run;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Progress;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.text.internal.Noun;

/**
 * Where a study stands, given a journal: its search replayed, and what there is to say about it.
 */
final class StudyState {
  private final StudyFile study;
  private final Journal journal;
  private JournalSearch search;
  private final Set<String> modelWarnings = new CopyOnWriteArraySet<>();

  StudyState(StudyFile study, Journal journal) {
    this.study = study;
    this.journal = journal;
    this.search = new JournalSearch(study, journal.index(), Map.of());
  }

  JournalSearch search() {
    return search;
  }

  /**
   * The search, to go on with. A failure that no finished run has followed may have been the
   * machine's or a licence's, and mended since, so such runs are tried again and not left out.
   */
  JournalSearch resumedSearch() {
    Map<Run, Integer> doubtful = journal.index().latestFailures();
    if (!search.needed().isEmpty()
        && search.leftOut().stream().anyMatch(one -> doubtful.containsKey(one.run()))) {
      search = new JournalSearch(study, journal.index(), doubtful);
    }
    return search;
  }

  /** Says which failed runs an analysis may go on without, by the same rules as the search. */
  Predicate<Run> leavingOut() {
    RunIndex index = journal.index();
    LeftOutRuns leftOut = new LeftOutRuns(study, index, index.latestFailures());
    return run -> leftOut.admit(run, index.size());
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
      return StopReason.paused(StudyMessages.get("studyState.maxRuns", study.maxRuns().orElse(0)));
    }
    Optional<RunRecord> failure =
        needed.stream().flatMap(run -> journal.index().failure(run).stream()).findFirst();
    if (failure.isPresent()) {
      return new FailureInquiry(study, journal.index(), failure.get()).stop("");
    }
    int outstanding = journal.index().outstanding().size();
    if (outstanding > 0) {
      return StopReason.paused(
          StudyMessages.get("studyState.waiting", Noun.RUN.count(outstanding)));
    }
    return journal.index().size() == 0
        ? StopReason.paused(StudyMessages.get("studyState.noRuns"))
        : StopReason.PAUSED;
  }

  Progress progress(StopReason stop) {
    search.needed();
    Snapshot snapshot = search.snapshot();
    List<String> warnings =
        new ArrayList<>(study.warnings().stream().map(Fault::toString).toList());
    warnings.addAll(journal.warnings());
    warnings.addAll(modelWarnings);
    List<Culprit> culprits = stop.culprits();
    List<RunRecord> leftOut = search.leftOut();
    // While it runs, the guarantee says as much. The terminal would print each new count.
    if (!leftOut.isEmpty() && stop.status() != Status.RUNNING) {
      FailureInquiry inquiry = new FailureInquiry(study, journal.index(), leftOut.get(0));
      boolean finished = stop.status() == Status.FINISHED;
      warnings.add(FailureReport.leftOut(leftOut, finished ? inquiry.cause("") : ""));
      culprits = finished ? inquiry.culprits() : culprits;
    }
    warnings.addAll(snapshot.warnings());
    return new SessionProgress(
        stop.status(),
        snapshot,
        stop.message(),
        search.unusedAhead(),
        warnings.stream().distinct().toList(),
        culprits);
  }
}
