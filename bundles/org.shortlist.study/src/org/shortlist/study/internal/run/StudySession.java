// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Progress;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Study;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.FolderLock;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.table.SafeFiles;

/**
 * A session. Each stretch of work locks the folder and reads the journal afresh, so that resuming
 * in the same process and in a new one are the same thing. Only the first goes on from the reading
 * that opened the session, if nothing has changed since.
 */
public final class StudySession implements Session {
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
            work -> options.findCulprits() ? work.state().search() : work.state().resumedSearch(),
            false)
        .progress();
  }

  /** Like {@link #run}, as if {@link SessionOptions#findCulprits} were set. */
  public Progress findCulprits() throws InputException {
    return underLock(work -> work.state().search(), true).progress();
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
    WorkStretch done =
        underLock(
            work ->
                new AnalysisSteps(
                    work.index(), leavesOut ? work.state().leavingOut() : run -> false, steps),
            false);
    if (done.stop().status() == Status.FAILED) {
      throw new ModelException(done.stop().message());
    }
    return done.index();
  }

  private WorkStretch underLock(Function<WorkStretch, Agenda> agenda, boolean findsCulprits)
      throws InputException {
    begin();
    try (FolderLock lock = FolderLock.take(folder)) {
      WorkStretch work = new WorkStretch(this, study, currentState());
      try (Journal journal = work.state().journal()) {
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
              StudyMessages.get("studySession.cannotWrite", SafeFiles.reason(e)),
              StudyMessages.get("studySession.cannotWrite.remedy")));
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
              StudyMessages.get("studySession.alreadyRunning"),
              StudyMessages.get("studySession.alreadyRunning.remedy")));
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

  boolean isPausing() {
    return pausing;
  }

  boolean isCancelling() {
    return cancelling;
  }

  Watchers watchers() {
    return watchers;
  }

  /** Takes the news from the work under way. */
  void show(Progress shown, List<RunRecord> made) {
    runs = made;
    progress = shown;
  }
}
