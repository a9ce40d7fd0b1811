// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.study.internal.StudyMessages;

/**
 * Works through an agenda with models that make a run at a time. Needed runs go first, and idle
 * workers run ahead. Each worker stores its own result, so none waits in memory to be lost.
 */
final class WorkerPool {
  private static final long TICK_MILLIS = 100;
  private static final long GRACE_SECONDS = 10;

  private final Supervisor supervisor;
  private final Agenda agenda;
  private final int jobs;
  private final Queue<RunModel> idle = new ConcurrentLinkedQueue<>();
  private final Set<Run> underWay = new HashSet<>();
  private final BlockingQueue<Run> ended = new LinkedBlockingQueue<>();
  private final Queue<Exception> troubles = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Shortlist worker");
            thread.setDaemon(true);
            return thread;
          });
  private volatile boolean closing;

  WorkerPool(Supervisor supervisor, Agenda agenda, RunModel first, int jobs) {
    this.supervisor = supervisor;
    this.agenda = agenda;
    this.jobs = jobs;
    idle.add(first);
  }

  /** Works until the agenda is done or must stop, and closes the models. */
  StopReason work() throws InputException, ModelException, IOException, InterruptedException {
    try {
      StopReason stop = StopReason.DONE;
      try {
        stop = feed();
      } catch (InputException | IOException e) {
        troubles.add(e);
      }
      // Runs under way are paid for. Only a finished search has no use for them.
      while (!underWay.isEmpty() && !agenda.isFinished()) {
        awaitOne();
        agenda.needed();
      }
      throwTrouble();
      return stop;
    } finally {
      close();
    }
  }

  private StopReason feed() throws InputException, IOException, InterruptedException {
    for (List<Run> needed = agenda.needed();
        !needed.isEmpty() && troubles.isEmpty();
        needed = agenda.needed()) {
      Optional<StopReason> failure = supervisor.exhausted(agenda, needed);
      if (failure.isPresent()) {
        return failure.get();
      }
      if (supervisor.context().isPausing()) {
        return StopReason.PAUSED;
      }
      supervisor.checkReady();
      for (Run run : needed) {
        if (hasRoomFor(run)) {
          supervisor.checkAdmissible(run);
          start(run, false);
        }
      }
      if (underWay.size() < jobs) {
        for (Run run : agenda.ahead(jobs)) {
          if (hasRoomFor(run) && supervisor.mayRunAhead(run)) {
            start(run, true);
          }
        }
      }
      awaitOne();
    }
    return StopReason.DONE;
  }

  private boolean hasRoomFor(Run run) {
    return underWay.size() < jobs && !underWay.contains(run);
  }

  private void awaitOne() throws InterruptedException {
    Run run;
    do {
      supervisor.context().publish(false);
      run = ended.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
    } while (run == null);
    for (; run != null; run = ended.poll()) {
      underWay.remove(run);
    }
  }

  private void start(Run run, boolean ahead) {
    Request request = supervisor.request(supervisor.journal().nextNumber(), run);
    underWay.add(run);
    threads.execute(
        () -> {
          try {
            RunModel waiting = idle.poll();
            RunModel model = waiting != null ? waiting : (RunModel) supervisor.open();
            try {
              make(model, request, run, ahead);
            } finally {
              idle.add(model);
            }
          } catch (InterruptedException e) {
            supervisor.clearAway(request);
            troubles.add(e);
          } catch (InputException | ModelException | IOException | RuntimeException e) {
            troubles.add(e);
          } finally {
            ended.add(run);
          }
        });
  }

  private void make(RunModel model, Request request, Run run, boolean ahead)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    ModelException failure;
    try {
      Map<String, Double> outputs = model.run(request);
      supervisor.finished(
          request, run, outputs, Duration.ofNanos(System.nanoTime() - start), ahead);
      return;
    } catch (ModelException e) {
      failure = e;
    } catch (RuntimeException | Error e) {
      failure = new ModelException(StudyMessages.get("workerPool.modelThrew", e), e);
    }
    if (!closing) {
      supervisor.failed(request, run, failure, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private void throwTrouble()
      throws InputException, ModelException, IOException, InterruptedException {
    Exception trouble = troubles.peek();
    if (trouble instanceof InputException e) {
      throw e;
    } else if (trouble instanceof IOException e) {
      throw e;
    } else if (trouble instanceof InterruptedException e) {
      throw e;
    } else if (trouble instanceof ModelException e) {
      throw e;
    } else if (trouble != null) {
      throw new ModelException(StudyMessages.get("workerPool.modelThrew", trouble), trouble);
    }
  }

  private void close() {
    closing = true;
    threads.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      if (!threads.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS)) {
        supervisor.context().warn(StudyMessages.get("workerPool.stillRunning"));
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    idle.forEach(supervisor::close);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
