// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.connector.command.internal.slurm.Cluster.Status;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.SafeFiles;

/** A model whose runs are the tasks of job arrays. The output folder must be shared with nodes. */
public final class SlurmModel implements BatchModel {
  /** How long Slurm may fail to answer, or to take a job, before the study stops. */
  static final long OUTAGE_MILLIS = 30 * 60_000;

  private static final long LONGEST_RETRY_MILLIS = 30_000;

  /** How long jobs may wait their turn, with none running, before the user is told why. */
  private static final long QUIET_WAIT_MILLIS = 10 * 60_000;

  private final Launcher launcher;
  private final Protocol protocol;
  private final Cluster cluster;
  private final ModelContext context;
  private final Path root;
  private final Tracker tracker;
  private final Polling polling = new Polling(Polling::now);
  private final SbatchRefusals refusals = new SbatchRefusals();
  private long lastRunning = Polling.now();

  /** Submits nothing yet. */
  public SlurmModel(Launcher launcher, Protocol protocol, Cluster cluster, ModelContext context) {
    this.launcher = launcher;
    this.protocol = protocol;
    this.cluster = cluster;
    this.context = context;
    this.root = context.outputFolder().resolve("slurm");
    this.tracker = new Tracker(cluster, new TaskReader(protocol, launcher.timeout(), context));
  }

  @Override
  public void collect(List<Request> outstanding, Receiver receiver)
      throws InputException, ModelException, InterruptedException {
    work(
        outstanding,
        () -> {
          tracker.ask(tracker.of(outstanding));
          tracker.deliver(outstanding, receiver);
        });
  }

  @Override
  public void run(List<Request> requests, Receiver receiver)
      throws InputException, ModelException, InterruptedException {
    work(requests, () -> follow(requests, receiver));
  }

  /** Takes up the tasks of earlier starts. Only a cancel ends jobs: after a fault they go on. */
  private void work(List<Request> requests, Work work)
      throws InputException, ModelException, InterruptedException {
    boolean interrupted = false;
    try {
      Submission.find(root, requests).forEach(tracker::add);
      work.run();
    } catch (InterruptedException e) {
      interrupted = true;
      throw e;
    } catch (IOException e) {
      throw fileFault(e);
    } finally {
      // An interrupt may also show as a fault of the file in use, or not at all.
      boolean pending = Thread.interrupted();
      if (interrupted || pending) {
        cancel();
      }
      if (pending) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private interface Work {
    void run() throws IOException, InputException, ModelException, InterruptedException;
  }

  private void follow(List<Request> requests, Receiver receiver)
      throws IOException, InputException, ModelException, InterruptedException {
    List<Request> unsent = new ArrayList<>(requests);
    unsent.removeIf(tracker::has);
    polling.progressed();
    long answered = Polling.now();
    lastRunning = answered;
    while (!unsent.isEmpty() || !tracker.of(requests).isEmpty()) {
      List<Task> open = tracker.of(requests);
      List<Request> next = unsent.subList(0, room(open, unsent.size()));
      if (!next.isEmpty()) {
        submit(List.copyOf(next), receiver);
        next.clear();
        polling.progressed();
        continue;
      }
      polling.sleep();
      List<Task> queued = tracker.notEnded(open);
      if (polling.isTimeToAsk(queued.size(), Task.keysWith("exit", queued).size())) {
        try {
          Tracker.Answer answer = tracker.ask(queued);
          unsent.addAll(answer.free());
          explainWait(answer.queue());
          answered = Polling.now();
        } catch (ModelException e) {
          endure(e, answered);
        }
      }
      tracker.deliver(requests, receiver);
      if (tracker.of(requests).size() < open.size()) {
        polling.progressed();
      }
    }
  }

  /** Passes on Slurm's reason when nothing runs: at once if waiting may not help. */
  private void explainWait(Collection<Status> queue) {
    if (!queue.isEmpty()) {
      refusals.progressed();
    }
    if (queue.stream().anyMatch(status -> !status.isPending())) {
      lastRunning = Polling.now();
      return;
    }
    for (Status status : queue) {
      if (!status.awaitsItsTurn()) {
        context.warn(CommandMessages.get("slurmModel.notStarting", status.reason()));
      } else if (Polling.now() - lastRunning > QUIET_WAIT_MILLIS) {
        context.warn(CommandMessages.get("slurmModel.waiting", status.reason()));
      }
    }
  }

  /** How many more to submit now. Few large arrays cost the controller less than many small. */
  private int room(List<Task> open, int unsent) {
    SlurmOptions options = cluster.options();
    int free = options.maxQueued() - open.size();
    // Slurm applies the limit on running tasks to each array by itself.
    boolean wait =
        (options.maxRunning() > 0 && !open.isEmpty())
            || free < Math.min(unsent, (options.maxQueued() + 1) / 2);
    return wait ? 0 : Math.min(Math.min(free, unsent), refusals.room());
  }

  /** Jobs go on while the controller restarts, so a silent queue is no reason to give them up. */
  private void endure(ModelException silence, long answered)
      throws ModelException, InterruptedException {
    if (Polling.now() - answered > OUTAGE_MILLIS) {
      throw new ModelException(
          CommandMessages.get("slurmModel.silent.givingUp", silence.getMessage()), silence);
    }
    context.warn(CommandMessages.get("slurmModel.silent.askingAgain", silence.getMessage()));
    Thread.sleep(Math.min(LONGEST_RETRY_MILLIS, Polling.now() - answered));
  }

  private void submit(List<Request> requests, Receiver receiver)
      throws IOException, InputException, ModelException, InterruptedException {
    List<Request> ready = new ArrayList<>();
    List<String> scripts = new ArrayList<>();
    for (Request request : requests) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      try {
        scripts.add(Scripts.task(launcher.prepare(request, protocol), launcher.timeout()));
        ready.add(request);
      } catch (ModelException e) {
        receiver.failed(request, e);
      }
    }
    if (ready.isEmpty()) {
      return;
    }
    Submission submission = Submission.create(root, ready, cluster.clusters());
    for (int i = 0; i < ready.size(); i++) {
      Task task = new Task(submission, i, ready.get(i));
      tracker.add(task);
      Files.writeString(task.file("waiting"), scripts.get(i));
    }
    try {
      cluster.submit(submission, ready.size());
    } catch (ModelException e) {
      awaitDoubtful(submission, e, ready.size());
      return;
    }
    tracker.accepted(submission);
    refusals.accepted();
    context.log(CommandMessages.get("slurmModel.submitted", submission.name(), ready.size()));
  }

  /**
   * After a passing error the job may have arrived all the same. Its tasks stay open until the
   * queue shows whether it has, and are submitted again only if it has not.
   */
  private void awaitDoubtful(Submission submission, ModelException error, int size)
      throws IOException, InputException, ModelException {
    try {
      refusals.endure(error, size);
    } catch (InputException | ModelException lasting) {
      tracker.abandon(submission);
      throw lasting;
    }
    context.warn(CommandMessages.get("slurmModel.submitFailed", error.getMessage()));
  }

  private void cancel() {
    try {
      tracker.cancel();
    } catch (IOException | ModelException | InterruptedException e) {
      context.warn(CommandMessages.get("slurmModel.notCancelled", root));
    }
  }

  private ModelException fileFault(IOException e) {
    return new ModelException(
        CommandMessages.get("slurmModel.unusableFiles", root, SafeFiles.reason(e)), e);
  }
}
