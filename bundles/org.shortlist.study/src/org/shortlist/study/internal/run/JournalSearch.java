// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;

/** A screening that is answered from the journal, up to the study's {@code max_runs}. */
final class JournalSearch implements Agenda {
  private final Screening screening;
  private final RunIndex index;
  private final int maxRuns;
  private final LeftOutRuns leftOut;
  private int aheadUsed;
  private Optional<String> obstacle = Optional.empty();

  /** Starts the replay. See {@link LeftOutRuns} for the runs that are doubtful. */
  JournalSearch(StudyFile study, RunIndex index, Map<Run, Integer> doubtful) {
    this.leftOut = new LeftOutRuns(study, index, doubtful);
    this.screening = Screening.of(study.problem());
    this.index = index;
    this.maxRuns = study.maxRuns().orElse(Integer.MAX_VALUE);
  }

  @Override
  public List<Run> needed() {
    List<Run> lacking = new ArrayList<>();
    while (lacking.isEmpty() && !isFinished() && room() >= 0) {
      List<Run> step = screening.needed();
      int asked = screening.runs() + step.size();
      for (Run run : step) {
        if (index.has(run)) {
          obstacle = index.obstacle(run);
          if (obstacle.isPresent()) {
            return List.of();
          }
          screening.answer(run, index.outputs(run));
          aheadUsed += index.wasMadeAhead(run) ? 1 : 0;
        } else if (!leftOut.admit(run, asked) || !screening.leaveOut(run)) {
          lacking.add(run);
        }
      }
    }
    return lacking;
  }

  @Override
  public List<Run> ahead(int wanted) {
    int allowed = Math.min(wanted, room() - unusedAhead());
    if (allowed <= 0 || obstacle.isPresent()) {
      return List.of();
    }
    return screening.ahead(allowed, this::made).stream().filter(run -> !index.has(run)).toList();
  }

  private Optional<double[]> made(Run run) {
    return index.has(run) && index.obstacle(run).isEmpty()
        ? Optional.of(index.outputs(run))
        : Optional.empty();
  }

  @Override
  public Optional<String> obstacle() {
    return obstacle;
  }

  @Override
  public boolean isFinished() {
    return screening.needed().isEmpty() || obstacle.isPresent();
  }

  /**
   * How many runs {@code max_runs} leaves after the next step; negative if that step does not fit.
   */
  int room() {
    return maxRuns - screening.runs() - screening.needed().size();
  }

  /** How many runs were made ahead and have not been needed. */
  int unusedAhead() {
    return index.madeAhead() - aheadUsed;
  }

  /** The failed runs that the search has gone on without. */
  List<RunRecord> leftOut() {
    return leftOut.records();
  }

  Snapshot snapshot() {
    return screening.snapshot();
  }
}
