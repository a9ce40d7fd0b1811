// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.file.PathUtils;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.read.Constraint;
import org.shortlist.study.internal.read.StudyFile;

/**
 * The rules that hold for every run, whatever kind of model makes it: which may start, what counts
 * as an answer, and how often a failure is tried again. Thread-safe.
 */
final class Supervisor {
  private final StudyFile study;
  private final Journal journal;
  private final WorkContext context;
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<Run, Integer> failures = new ConcurrentHashMap<>();

  Supervisor(StudyFile study, Journal journal, WorkContext context) {
    this.study = study;
    this.journal = journal;
    this.context = context;
    for (Factor factor : study.problem().factors()) {
      rows.put(factor.name(), rows.size());
    }
  }

  Journal journal() {
    return journal;
  }

  WorkContext context() {
    return context;
  }

  Model open() throws InputException, ModelException, InterruptedException {
    try {
      return study.connector().open(study.model(), context);
    } catch (RuntimeException | LinkageError e) {
      throw new ModelException(
          StudyMessages.get("supervisor.cannotOpen", study.connector().id(), e), e);
    }
  }

  void close(Model model) {
    try {
      model.close();
    } catch (RuntimeException e) {
      context.warn(StudyMessages.get("supervisor.cannotClose", e));
    }
  }

  Request request(int number, Run run) {
    Map<String, Level> levels = new ScenarioLevels(study.problem().factors(), rows, run.scenario());
    return new Request(number, run.seed(), levels, journal.folderOf(number));
  }

  /** Throws if no further run may start, since its outputs could not be stored or trusted. */
  void checkReady() throws InputException, IOException {
    if (journal.trouble().isPresent()) {
      throw journal.trouble().get();
    }

    Optional<Path> changed = journal.changedFile();
    if (changed.isPresent()) {
      throw new InputException(
          Fault.inFile(
              changed.get(),
              0,
              StudyMessages.get("supervisor.modelChanged"),
              StudyMessages.get("supervisor.modelChanged.remedy")));
    }
  }

  /** Throws if a needed run breaks one of the study's limits. */
  void checkAdmissible(Run run) throws InputException {
    for (Constraint constraint : study.constraints()) {
      Optional<String> breach = constraint.breach(run.scenario());
      if (breach.isPresent()) {
        throw new InputException(
            Fault.inFile(
                study.file(),
                0,
                StudyMessages.get("supervisor.breaksLimit", constraint, breach.get()),
                StudyMessages.get("supervisor.breaksLimit.remedy")));
      }
    }
  }

  /**
   * Tells the user of a batch model if the search will ask for only a few runs at a time. Later, a
   * change would waste runs.
   */
  void warnOfSmallRounds() {
    if (journal.index().size() == 0 && Methods.lacksBatchSize(study.problem())) {
      context.warn(StudyMessages.get("supervisor.smallRounds"));
    }
  }

  /** Whether a run that is not needed yet is worth starting. */
  boolean mayRunAhead(Run run) {
    return !failures.containsKey(run)
        && study.constraints().stream().allMatch(limit -> limit.breach(run.scenario()).isEmpty());
  }

  /**
   * The end of the study, if one of the needed runs has failed more often than it may be retried.
   */
  Optional<StopReason> exhausted(Agenda agenda, List<Run> needed) {
    return needed.stream()
        .filter(run -> failures.getOrDefault(run, 0) > study.retries())
        // The agenda may not have heard of the failure yet, and may go on without the run.
        .filter(run -> agenda.needed().contains(run))
        .flatMap(run -> journal.index().failure(run).stream())
        .findFirst()
        .map(record -> new FailureInquiry(study, journal.index(), record).stop(""));
  }

  /** Stores a run's outputs, or its failure if a response is missing or not a finite number. */
  void finished(Request request, Run run, Map<String, Double> outputs, Duration time, boolean ahead)
      throws IOException {
    Map<String, Double> finite = new HashMap<>(outputs);
    finite.values().removeIf(value -> value == null || !Double.isFinite(value));
    for (String response : study.model().responses().keySet()) {
      if (!finite.containsKey(response)) {
        String message =
            outputs.containsKey(response)
                ? StudyMessages.get("supervisor.notFinite", outputs.get(response), response)
                : StudyMessages.get(
                    "supervisor.noValue",
                    response,
                    outputs.keySet().stream().sorted().limit(20).toList());
        failed(request, run, new ModelException(message), time);
        return;
      }
    }
    try {
      journal.add(
          new RunRecord(
              request.number(), run, Map.copyOf(finite), time, Optional.empty(), request.folder()),
          ahead);
    } catch (IOException e) {
      throw new IOException(
          StudyMessages.get("supervisor.notStored", e.getMessage(), request.number(), finite), e);
    }
    if (failures.containsKey(run)) {
      context.warn(StudyMessages.get("supervisor.retried", request.folder().getParent()));
    }
    clearAway(request);
  }

  /** Deletes the scratch folder of a run that has not failed, and follows no link. */
  void clearAway(Request request) {
    try {
      if (request.folder().toFile().exists()) {
        PathUtils.deleteDirectory(request.folder());
      }
    } catch (IOException e) {
      // Leftovers do no harm: no later run gets their number.
      context.log(StudyMessages.get("supervisor.folderNotDeleted", request.folder()));
    }
  }

  /** Stores a failure, unless cancelling caused it. */
  void failed(Request request, Run run, ModelException cause, Duration time) throws IOException {
    if (!context.isCancelling()) {
      try {
        FailureReport.leave(request, cause);
      } catch (IOException e) {
        // The disk may be full. The journal still gets the scenario, the seed and the message.
        context.log(StudyMessages.get("supervisor.inputsNotKept", request.number()));
      }
      journal.add(
          new RunRecord(
              request.number(),
              run,
              Map.of(),
              time,
              Optional.of(String.valueOf(cause.getMessage())),
              request.folder()),
          false);
      failures.merge(run, 1, Integer::sum);
    }
  }
}
