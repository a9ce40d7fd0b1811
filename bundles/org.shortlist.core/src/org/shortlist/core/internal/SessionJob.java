// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;

/**
 * Work on a session in the background, with progress and cancelling. Jobs on one output folder wait
 * for each other. What the user can mend goes to the {@link #outcome()}, and not to the log.
 *
 * @param <T> what the work gives
 */
public final class SessionJob<T> extends Job {
  /** The family of all these jobs. Each is also of the family of any session on its folder. */
  public static final Object FAMILY = new Object();

  private final Session session;
  private final Work<T> work;
  private boolean search;
  private final CompletableFuture<T> outcome = new CompletableFuture<>();
  private volatile Runnable completion = () -> outcome.cancel(false);

  /** Something that may run a session's model. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does it, on the calling thread. */
    T on(Session session) throws InputException, ModelException, IOException;
  }

  /** A job that is yet to be scheduled. */
  public SessionJob(String name, Session session, Work<T> work) {
    super(name);
    this.session = session;
    this.work = work;
    setRule(new FolderRule(session.outputFolder()));
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            completion.run();
          }
        });
    outcome.whenComplete(
        (value, failure) -> {
          if (outcome.isCancelled()) {
            cancel();
          }
        });
  }

  /** A job that screens a session. */
  static SessionJob<Progress> search(String name, Session session) {
    SessionJob<Progress> job = new SessionJob<>(name, session, Session::run);
    job.search = true;
    return job;
  }

  /** The name of the job that is using a session's folder for anything but the search. */
  public static Optional<String> otherWork(Session session) {
    return Stream.of(getJobManager().find(session))
        .filter(job -> job.getState() == RUNNING && job instanceof SessionJob<?> it && !it.search)
        .map(Job::getName)
        .findFirst();
  }

  /** Whether runs are being made in a session's folder, or are about to be. */
  public static boolean isAtWork(Session session) {
    return getJobManager().find(session).length > 0
        || session.progress().status() == Progress.Status.RUNNING;
  }

  /** Completes once the job has ended. Cancelling it cancels the job. */
  public CompletableFuture<T> outcome() {
    return outcome;
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family)
        || (family instanceof Session other && other.outputFolder().equals(session.outputFolder()));
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Session.Listener reporter = new Reporter(monitor);
    session.addListener(reporter);
    try {
      T value = work.on(session);
      completion = () -> outcome.complete(value);
    } catch (InputException | ModelException | IOException e) {
      completion = () -> outcome.completeExceptionally(e);
    } catch (RuntimeException | LinkageError e) {
      completion = () -> outcome.completeExceptionally(e);
      ShortlistCore.log(CoreMessages.get("sessionJob.failed", getName()), e);
    } finally {
      session.removeListener(reporter);
      WorkspaceFiles.refresh(session.outputFolder());
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  @Override
  protected void canceling() {
    session.cancel();
  }

  /** Counts a factor as done when it has its verdict. */
  private final class Reporter implements Session.Listener {
    private final IProgressMonitor monitor;
    private int decided;

    Reporter(IProgressMonitor monitor) {
      this.monitor = monitor;
      boolean searching = !session.progress().snapshot().finished();
      int factors = session.study().problem().factors().size();
      monitor.beginTask("", searching ? factors : IProgressMonitor.UNKNOWN);
    }

    @Override
    public synchronized void changed(Session source) {
      Progress progress = source.progress();
      if (monitor.isCanceled() && progress.status() == Progress.Status.RUNNING) {
        // The job was cancelled before the session had begun.
        source.cancel();
      }
      Snapshot snapshot = progress.snapshot();
      int undecided = snapshot.count(Verdict.UNDECIDED);
      int now = Math.max(decided, snapshot.findings().size() - undecided);
      monitor.worked(now - decided);
      decided = now;
      monitor.subTask(
          CoreMessages.get(
              "sessionJob.progress",
              source.runs().size(),
              snapshot.count(Verdict.IMPORTANT),
              undecided));
    }
  }

  private record FolderRule(Path folder) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }
}
