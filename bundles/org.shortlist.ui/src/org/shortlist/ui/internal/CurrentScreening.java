// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.util.Throttler;
import org.eclipse.ui.PlatformUI;
import org.shortlist.core.internal.PastResults;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.Response;
import org.shortlist.study.Progress;
import org.shortlist.study.ScreeningService;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.internal.launch.ModelConsoles;
import org.shortlist.ui.internal.widgets.Background;

/**
 * What the views show: a session, one of its responses, and the workers for its next start. It
 * follows the service, so a screening that any plug-in starts comes into view. However fast a
 * session changes, listeners hear of it a few times a second. For the UI thread only.
 */
public final class CurrentScreening {
  private static final Duration PACE = Duration.ofMillis(250);

  /** How often the study's files are looked at. They may lie outside the workspace. */
  private static final int WATCH_MILLIS = 1000;

  private static final CurrentScreening INSTANCE = new CurrentScreening();

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Throttler refresh =
      new Throttler(PlatformUI.getWorkbench().getDisplay(), PACE, this::tell);
  private final Set<Session> running = ConcurrentHashMap.newKeySet();
  private volatile Optional<Session> session = Optional.empty();
  private final Background background = new Background(UiMessages.get("shared.jobView"));
  private final Runnable watch = this::tell;
  private Optional<ResultReader> reader = Optional.empty();
  private Optional<ResultState> state = Optional.empty();
  private int response;
  private int workers = 1;
  private boolean pausing;

  private CurrentScreening() {
    ScreeningService service = ShortlistCore.service();
    service.addListener(this::changed);
    PlatformUI.getWorkbench().addWorkbenchListener(new ClosingGuard());
    if (HostPart.CONSOLE.isPresent()) {
      service.addListener(new ModelConsoles());
    }
    Job.getJobManager()
        .addJobChangeListener(
            new JobChangeAdapter() {
              @Override
              public void scheduled(IJobChangeEvent event) {
                done(event);
              }

              @Override
              public void done(IJobChangeEvent event) {
                if (event.getJob() instanceof SessionJob<?>) {
                  refresh.throttledExec();
                }
              }
            });
    service.sessions().forEach(this::show);
  }

  /** The one instance, which all windows share. */
  public static CurrentScreening get() {
    return INSTANCE;
  }

  /** The session on show. */
  public Optional<Session> session() {
    return session;
  }

  /** What the views say of it. It follows a moment after the session. */
  public Optional<ResultState> state() {
    return state;
  }

  /** Puts a session on show. */
  public void show(Session next) {
    if (!session.equals(Optional.of(next))) {
      boolean sameResponses =
          session.map(old -> responses(old).equals(responses(next))).orElse(false);
      response = sameResponses ? response : 0;
      workers = next.options().jobs();
      pausing = false;
      session = Optional.of(next);
      reader = Optional.of(new ResultReader(next));
      background.cancel();
    }
    tell();
  }

  /** Empties the views. The screening itself is not touched. */
  public void clear() {
    session = Optional.empty();
    reader = Optional.empty();
    state = Optional.empty();
    background.cancel();
    tell();
  }

  /** The index of the response on show. */
  public int response() {
    return Math.min(
        response,
        state.map(it -> it.progress().snapshot().problem().responses().size() - 1).orElse(0));
  }

  /** Sets {@link #response()}. */
  public void setResponse(int index) {
    response = index;
    tell();
  }

  /** How many runs to make at once, from the next start on. */
  public int workers() {
    return workers;
  }

  /** Sets {@link #workers()}. */
  public void setWorkers(int count) {
    workers = count;
  }

  /** The session on show, as it would be started again. */
  public Optional<StudyLaunch> launch() {
    return session.map(shown -> StudyLaunch.of(shown).withJobs(workers));
  }

  /** Whether the session on show is making runs, or is about to. */
  public boolean isAtWork() {
    return session.filter(SessionJob::isAtWork).isPresent();
  }

  /** Whether it has been asked to pause, and is finishing the runs under way. */
  public boolean isPausing() {
    return pausing;
  }

  /** Whether there is something to pause. */
  public boolean canPause() {
    return !pausing
        && session
            .filter(shown -> shown.progress().status() == Progress.Status.RUNNING)
            .isPresent();
  }

  /** Stops the session on show once the runs under way have finished. */
  public void pause() {
    session.ifPresent(Session::pause);
    pausing = true;
    tell();
  }

  /** Stops it now, with any work that waits for it. */
  public void cancel() {
    session.ifPresent(Job.getJobManager()::cancel);
    session.ifPresent(Session::cancel);
  }

  /** Starts telling a listener when anything here has changed. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Stops telling it. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Called on working threads. */
  private void changed(Session source) {
    boolean started = source.progress().status() == Progress.Status.RUNNING && running.add(source);
    if (source.progress().status() != Progress.Status.RUNNING) {
      running.remove(source);
    }
    if (session.equals(Optional.of(source))) {
      refresh.throttledExec();
    } else if (started || isReopened(source)) {
      boolean searches = started && SessionJob.otherWork(source).isEmpty();
      boolean hasResult = searches || PastResults.hasResult(source);
      ShortlistUi.later(() -> follow(source, searches, hasResult));
    }
  }

  /** A result stays on show until its folder has a newer one, and so does a screening at work. */
  private void follow(Session source, boolean searches, boolean hasResult) {
    boolean sameFolder =
        session.filter(shown -> shown.outputFolder().equals(source.outputFolder())).isPresent();
    boolean keepsResult =
        sameFolder && !hasResult && state.filter(ResultState::hasResult).isPresent();
    if (sameFolder && searches || !keepsResult && !isAtWork()) {
      show(source);
    }
  }

  private boolean isReopened(Session source) {
    return session.filter(shown -> shown.outputFolder().equals(source.outputFolder())).isPresent()
        && source.progress().status() != Progress.Status.RUNNING
        && ShortlistCore.service().sessions().contains(source);
  }

  private void tell() {
    if (ShortlistUi.isOpen()) {
      reader.ifPresent(present -> background.update(present::read, read -> arrived(present, read)));
      notifyListeners();
    }
  }

  private void arrived(ResultReader from, ResultState read) {
    boolean isNews = !state.equals(Optional.of(read));
    state = Optional.of(read);
    if (from.takeRestyled() && !isAtWork()) {
      Screenings.reopen(StudyLaunch.of(from.session()).withJobs(workers));
    }
    if (isNews) {
      notifyListeners();
    }
    PlatformUI.getWorkbench().getDisplay().timerExec(WATCH_MILLIS, watch);
  }

  private void notifyListeners() {
    pausing &= isAtWork();
    for (Runnable listener : listeners) {
      SafeRunner.run(listener::run);
    }
  }

  private static List<String> responses(Session session) {
    return session.study().problem().responses().stream().map(Response::name).toList();
  }
}
