// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.shortlist.engine.InputException;
import org.shortlist.study.Connectors;
import org.shortlist.study.Progress;
import org.shortlist.study.ScreeningService;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;

/** The Declarative Service: it runs sessions as jobs, and passes on what happens in them. */
public final class JobScreeningService implements ScreeningService {
  private static final long SHUTDOWN_MILLIS = 10_000;

  private final Connectors connectors =
      new ExtensionConnectors(defect -> Platform.getLog(JobScreeningService.class).log(defect));
  private final Map<Path, Session> sessions = new LinkedHashMap<>();
  private final Map<Session, CompletableFuture<Progress>> started = new HashMap<>();
  private final ListenerList<Session.Listener> listeners = new ListenerList<>();
  private final Session.Listener relay =
      new Session.Listener() {
        @Override
        public void changed(Session session) {
          tell(listener -> listener.changed(session));
        }

        @Override
        public void printed(Session session, String line) {
          tell(listener -> listener.printed(session, line));
        }
      };

  @Override
  public Connectors connectors() {
    return connectors;
  }

  @Override
  public Session open(Path study, SessionOptions options) throws InputException {
    Session session = Studies.open(study, connectors, options);
    synchronized (sessions) {
      Path folder = session.outputFolder();
      if (sessions.containsKey(folder) && SessionJob.isAtWork(sessions.get(folder))) {
        return sessions.get(folder);
      }
      sessions.remove(folder);
      sessions.put(folder, session);
    }
    session.addListener(relay);
    relay.changed(session);
    return session;
  }

  @Override
  public CompletableFuture<Progress> start(Session session) {
    String name = CoreMessages.get("jobScreeningService.screen", session.study().name());
    SessionJob<Progress> job = SessionJob.search(name, session);
    PastResults.noteSearch(session);
    synchronized (started) {
      started.values().removeIf(CompletableFuture::isDone);
      if (started.containsKey(session)) {
        return started.get(session);
      }
      started.put(session, job.outcome());
    }
    job.schedule();
    return job.outcome();
  }

  @Override
  public List<Session> sessions() {
    synchronized (sessions) {
      return List.copyOf(sessions.values());
    }
  }

  @Override
  public void addListener(Session.Listener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Session.Listener listener) {
    listeners.remove(listener);
  }

  /** Ends the runs under way, so that no model outlives Eclipse. */
  public void deactivate() throws InterruptedException {
    Job[] jobs = Job.getJobManager().find(SessionJob.FAMILY);
    Job.getJobManager().cancel(SessionJob.FAMILY);
    for (Job job : jobs) {
      job.join(SHUTDOWN_MILLIS, null);
    }
  }

  /** A listener that throws is logged, and harms neither the others nor the screening. */
  private void tell(Consumer<Session.Listener> news) {
    for (Session.Listener listener : listeners) {
      SafeRunner.run(() -> news.accept(listener));
    }
  }
}
