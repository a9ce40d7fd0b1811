// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.study.Progress;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.result.ResultJson;

/** One stretch of work, from taking the folder's lock to giving it up. */
final class WorkStretch implements WorkContext {
  private static final long PUBLISH_NANOS = 100_000_000;
  private static final int WORK_PER_PUBLISHING = 10;

  private final StudySession session;
  private final StudyFile study;
  private final Journal journal;
  private final StudyState state;
  private StopReason stop = StopReason.PAUSED;
  private Progress progress;
  private long nextPublishing = System.nanoTime();
  private int published = -1;

  WorkStretch(StudySession session, StudyFile study, StudyState state) {
    this.session = session;
    this.study = study;
    this.progress = session.progress();
    this.journal = state.journal();
    this.state = state;
  }

  StudyState state() {
    return state;
  }

  /** Why the work ended. */
  StopReason stop() {
    return stop;
  }

  /** Where it left the session, which other work may have moved on since. */
  synchronized Progress progress() {
    return progress;
  }

  RunIndex index() {
    return journal.index();
  }

  void complete(Agenda agenda, boolean findsCulprits) throws InputException, IOException {
    boolean interrupted = false;
    try {
      List<Run> needed = agenda.needed();
      Optional<RunRecord> failure = findsCulprits ? firstFailure(needed) : Optional.empty();
      if (failure.isEmpty()) {
        stop = needed.isEmpty() ? StopReason.DONE : drive(agenda);
        failure = stop.failure();
      }
      if (failure.isPresent()) {
        stop = inquire(failure.get(), findsCulprits);
      } else if (agenda == state.search()
          && agenda.isFinished()
          && !state.search().leftOut().isEmpty()) {
        inquire(state.search().leftOut().get(0), findsCulprits);
      }
      stop = agenda.obstacle().map(StopReason::failed).orElse(stop);
    } catch (ModelException e) {
      stop =
          isCancelling() ? StopReason.CANCELLED : StopReason.failed(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      stop = StopReason.CANCELLED;
      interrupted = true;
    } finally {
      interrupted |= Thread.interrupted();
      StopReason resting = state.resting();
      boolean searchHasEnded = agenda == state.search() && state.search().needed().isEmpty();
      show(stop == StopReason.DONE || searchHasEnded ? resting : stop);
    }
    if (agenda == state.search()) {
      ResultJson.save(session);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<RunRecord> firstFailure(List<Run> wanted) {
    return wanted.stream().flatMap(run -> index().failure(run).stream()).findFirst();
  }

  /** Whatever becomes of the inquiry into a failure, that failure is what the user must hear. */
  private StopReason inquire(RunRecord failure, boolean atAnyCost)
      throws InputException, IOException, InterruptedException {
    FailureInquiry inquiry = new FailureInquiry(study, index(), failure);
    if (!atAnyCost) {
      inquiry.keepCheap();
    }
    try {
      return inquiry.stop(
          inquiry.needed().isEmpty() || isPausing() ? "" : drive(inquiry).message());
    } catch (ModelException e) {
      return inquiry.stop("");
    }
  }

  private StopReason drive(Agenda agenda)
      throws InputException, ModelException, IOException, InterruptedException {
    publish(true);
    Supervisor supervisor = new Supervisor(study, journal, this);
    int jobs =
        Math.max(
            1, Math.min(session.options().jobs(), study.connector().maxWorkers(study.model())));
    Model model = supervisor.open();
    if (model instanceof BatchModel batch) {
      return new BatchDriver(supervisor, agenda, batch).work();
    }
    return new WorkerPool(supervisor, agenda, (RunModel) model, jobs).work();
  }

  @Override
  public void publish(boolean now) {
    long start = System.nanoTime();
    if (now || (index().size() != published && start - nextPublishing >= 0)) {
      published = index().size();
      show(StopReason.AT_WORK);
      session.watchers().tell(listener -> listener.changed(session));
      long end = System.nanoTime();
      nextPublishing = end + Math.max(PUBLISH_NANOS, WORK_PER_PUBLISHING * (end - start));
    }
  }

  private synchronized void show(StopReason shown) {
    progress = state.progress(shown);
    session.show(progress, state.runs());
  }

  @Override
  public boolean isPausing() {
    return session.isPausing();
  }

  @Override
  public boolean isCancelling() {
    return session.isCancelling();
  }

  @Override
  public Path outputFolder() {
    return session.outputFolder();
  }

  @Override
  public void log(String line) {
    session.watchers().tell(listener -> listener.printed(session, line));
  }

  @Override
  public void warn(String message) {
    // A model often warns just when no run finishes, so this cannot wait for the next publishing.
    if (state.warn(message)) {
      showWarning(message);
      session.watchers().tell(listener -> listener.changed(session));
    }
  }

  private synchronized void showWarning(String message) {
    List<String> warnings =
        Stream.concat(progress.warnings().stream(), Stream.of(message)).distinct().toList();
    progress =
        new SessionProgress(
            progress.status(),
            progress.snapshot(),
            progress.message(),
            progress.runsAhead(),
            warnings,
            progress.culprits());
    session.show(progress, session.runs());
  }
}
