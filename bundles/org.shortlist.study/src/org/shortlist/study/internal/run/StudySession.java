// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.study.Progress;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Study;
import org.shortlist.study.internal.journal.FolderLock;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.result.ResultJson;
import org.shortlist.table.SafeFiles;

/**
 * A session. Each stretch of work locks the folder and reads the journal afresh, so that resuming
 * in the same process and in a new one are the same thing. Only the first goes on from the reading
 * that opened the session, if nothing has changed since.
 */
public final class StudySession implements Session {
  private static final long PUBLISH_NANOS = 100_000_000;
  private static final int WORK_PER_PUBLISHING = 10;

  private final StudyFile study;
  private final SessionOptions options;
  private final Path folder;
  private final Watchers watchers = new Watchers();
  private volatile Progress progress;
  private volatile List<RunRecord> runs;
  private volatile boolean pausing;
  private volatile boolean cancelling;
  private @Nullable Thread driver;

  /** The reading that opened the session, until the first stretch of work takes it. */
  private @Nullable StudyState opened;

  /** True until the journal has the user's word, which does not cover later changes. */
  private volatile boolean keepRuns;

  /** Opens a study on its output folder. */
  public StudySession(StudyFile study, SessionOptions options) throws InputException {
    this(study, options, Optional.empty());
  }

  /** The same, but showing the runs from when the model's files had the given digests, if any. */
  public StudySession(
      StudyFile study, SessionOptions options, Optional<Map<String, String>> digests)
      throws InputException {
    this.study = study;
    this.options = options;
    this.keepRuns = options.keepRuns();
    this.folder =
        options
            .outputFolder()
            .orElse(StudyFile.usualOutputFolder(study))
            .toAbsolutePath()
            .normalize();
    StudyState state =
        new StudyState(
            study,
            digests.isPresent()
                ? new Journal(study, folder, digests.get())
                : new Journal(study, folder, keepRuns));
    this.progress = state.progress(state.resting());
    this.runs = state.runs();
    this.opened = digests.isPresent() ? null : state;
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public SessionOptions options() {
    return options;
  }

  @Override
  public Path outputFolder() {
    return folder;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public List<RunRecord> runs() {
    return runs;
  }

  @Override
  public Progress run() throws InputException {
    return underLock(
            work -> options.findCulprits() ? work.state.search() : work.state.resumedSearch(),
            false)
        .progress;
  }

  /** Like {@link #run}, as if {@link SessionOptions#findCulprits} were set. */
  public Progress findCulprits() throws InputException {
    return underLock(work -> work.state.search(), true).progress;
  }

  @Override
  public Map<Run, double[]> measure(List<Run> wanted) throws InputException, ModelException {
    Map<Run, double[]> outputs = new HashMap<>();
    RunIndex index =
        takeSteps(false, made -> wanted.stream().filter(run -> made.apply(run).isEmpty()).toList());
    for (Run run : wanted.stream().filter(index::has).toList()) {
      Optional<String> obstacle = index.obstacle(run);
      if (obstacle.isPresent()) {
        throw new ModelException(obstacle.get());
      }
      outputs.put(run, index.screened(run));
    }
    return outputs;
  }

  /**
   * Like {@link #measure}, for runs that depend on the outputs of earlier ones. The model stays
   * open between the steps.
   *
   * @param steps is given a look-up of the outputs so far, and returns the runs that it lacks, or
   *     none once it is done. It is asked again when those have been made. A run that failed and
   *     may be left out has an empty array of outputs
   */
  public void measureInSteps(Function<Function<Run, Optional<double[]>>, List<Run>> steps)
      throws InputException, ModelException {
    takeSteps(true, steps);
  }

  private RunIndex takeSteps(
      boolean leavesOut, Function<Function<Run, Optional<double[]>>, List<Run>> steps)
      throws InputException, ModelException {
    Work done =
        underLock(
            work ->
                new AnalysisSteps(
                    work.index(), leavesOut ? work.state.leavingOut() : run -> false, steps),
            false);
    if (done.stop.status() == Status.FAILED) {
      throw new ModelException(done.stop.message());
    }
    return done.index();
  }

  private Work underLock(Function<Work, Agenda> agenda, boolean findsCulprits)
      throws InputException {
    begin();
    try (FolderLock lock = FolderLock.take(folder)) {
      Work work = new Work(currentState());
      try (Journal journal = work.journal) {
        journal.openForWriting();
        keepRuns = false;
        work.complete(agenda.apply(work), findsCulprits || options.findCulprits());
        return work;
      }
    } catch (IOException e) {
      throw new InputException(
          Fault.inFile(
              folder,
              0,
              "The output folder cannot be written: " + SafeFiles.reason(e) + ".",
              "Free some space or mend the permissions, and run the study again: it goes on from its journal."));
    } finally {
      end();
    }
  }

  private StudyState currentState() throws InputException {
    StudyState state = opened;
    opened = null;
    return state != null && state.journal().isCurrent()
        ? state
        : new StudyState(study, new Journal(study, folder, keepRuns));
  }

  private synchronized void begin() throws InputException {
    if (driver != null) {
      throw new InputException(
          Fault.inFile(
              study.file(),
              0,
              "This study is already running.",
              "Wait for it, or pause it first."));
    }
    driver = Thread.currentThread();
    pausing = false;
    cancelling = false;
  }

  /**
   * The last news goes out when the folder is free, so that a listener can start more work at once.
   */
  private void end() {
    synchronized (this) {
      driver = null;
      if (cancelling) {
        Thread.interrupted();
      }
    }
    watchers.tell(listener -> listener.changed(this));
  }

  @Override
  public void pause() {
    pausing = true;
  }

  @Override
  public synchronized void cancel() {
    Thread working = driver;
    if (working != null && !cancelling) {
      cancelling = true;
      pausing = true;
      working.interrupt();
    }
  }

  @Override
  public void addListener(Listener listener) {
    watchers.add(listener);
  }

  @Override
  public void removeListener(Listener listener) {
    watchers.remove(listener);
  }

  /** One stretch of work, from taking the folder's lock to giving it up. */
  private final class Work implements WorkContext {
    private final Journal journal;
    private final StudyState state;
    private StopReason stop = StopReason.PAUSED;
    private Progress progress = StudySession.this.progress;
    private long nextPublishing = System.nanoTime();
    private int published = -1;

    Work(StudyState state) {
      this.journal = state.journal();
      this.state = state;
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
            cancelling ? StopReason.CANCELLED : StopReason.failed(String.valueOf(e.getMessage()));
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
        ResultJson.save(StudySession.this);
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
        return inquiry.stop(inquiry.needed().isEmpty() || pausing ? "" : drive(inquiry).message());
      } catch (ModelException e) {
        return inquiry.stop("");
      }
    }

    private StopReason drive(Agenda agenda)
        throws InputException, ModelException, IOException, InterruptedException {
      publish(true);
      Supervisor supervisor = new Supervisor(study, journal, this);
      int jobs = Math.max(1, Math.min(options.jobs(), study.connector().maxWorkers(study.model())));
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
        watchers.tell(listener -> listener.changed(StudySession.this));
        long end = System.nanoTime();
        nextPublishing = end + Math.max(PUBLISH_NANOS, WORK_PER_PUBLISHING * (end - start));
      }
    }

    private synchronized void show(StopReason shown) {
      progress = state.progress(shown);
      runs = state.runs();
      StudySession.this.progress = progress;
    }

    @Override
    public boolean isPausing() {
      return pausing;
    }

    @Override
    public boolean isCancelling() {
      return cancelling;
    }

    @Override
    public Path outputFolder() {
      return folder;
    }

    @Override
    public void log(String line) {
      watchers.tell(listener -> listener.printed(StudySession.this, line));
    }

    @Override
    public void warn(String message) {
      // A model often warns just when no run finishes, so this cannot wait for the next publishing.
      if (state.warn(message)) {
        showWarning(message);
        watchers.tell(listener -> listener.changed(StudySession.this));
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
      StudySession.this.progress = progress;
    }
  }
}
