// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;

/**
 * The failed runs that a search or an analysis goes on without. A solver that fails at one corner
 * in hundreds should not end a study, but failures that are common mean that a range is wrong, or
 * that the model is broken. Which runs these are follows from the journal alone.
 */
final class LeftOutRuns {
  /** Unless the study says otherwise, one run may fail once so many have been asked for. */
  private static final int FIRST_AFTER = 20;

  /** And then one more for each so many. */
  private static final int ONE_IN = 25;

  private final StudyFile study;
  private final RunIndex index;
  private final boolean possible;
  private final Map<Run, Integer> doubtful;
  private final Set<Run> runs = new LinkedHashSet<>();

  /**
   * Starts with none.
   *
   * @param doubtful runs that must fail more often than this before they count as failed for good
   */
  LeftOutRuns(StudyFile study, RunIndex index, Map<Run, Integer> doubtful) {
    this.study = study;
    this.index = index;
    this.possible = isPossibleIn(study);
    this.doubtful = doubtful;
  }

  /** Whether a study's method can go on without a run. */
  static boolean isPossibleIn(StudyFile study) {
    return Methods.of(study.problem()).has(MethodTrait.LEAVES_OUT_RUNS);
  }

  /**
   * Adds a run if it has failed for good and one more may, and says whether it is left out.
   *
   * @param asked how many runs have been asked for so far
   */
  boolean admit(Run run, int asked) {
    if (possible
        && !index.has(run)
        && index.failures(run) > Math.max(study.retries(), doubtful.getOrDefault(run, 0))
        && runs.size() < study.maxFailures().orElse((asked + ONE_IN - FIRST_AFTER) / ONE_IN)) {
      runs.add(run);
    }
    return runs.contains(run);
  }

  /** Their latest failures, in the order in which they were left out. */
  List<RunRecord> records() {
    return runs.stream().flatMap(run -> index.failure(run).stream()).toList();
  }
}
