package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.SafeFiles;

/** A model whose runs are the tasks of job arrays. The output folder must be shared with nodes. */
public final class SlurmModel implements BatchModel {
  private static final long OUTAGE_MILLIS = 30 * 60_000;
  private static final Pattern BAD_OPTION =
      Pattern.compile("(?i)invalid|unrecognized|ambiguous|requires an argument|not available");

  private final Launcher launcher;
  private final Protocol protocol;
  private final Cluster cluster;
  private final ModelContext context;
  private final Path root;
  private final Tracker tracker;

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
    work(outstanding, () -> tracker.settle(tracker.look(tracker.of(outstanding)), receiver));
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
    Polling polling = new Polling();
    long answered = Polling.now();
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
      if (polling.isTimeToAsk(open.stream().anyMatch(Task::hasExited))) {
        try {
          unsent.addAll(tracker.settle(tracker.look(open), receiver));
          answered = Polling.now();
        } catch (ModelException e) {
          endure(e, answered);
        }
        if (tracker.of(requests).size() < open.size()) {
          polling.progressed();
        }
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
    return wait ? 0 : Math.min(Math.min(free, unsent), SlurmOptions.MAX_ARRAY);
  }

  /** Jobs go on while the controller restarts, so a silent queue is no reason to give them up. */
  private void endure(ModelException silence, long answered)
      throws ModelException, InterruptedException {
    if (Polling.now() - answered > OUTAGE_MILLIS) {
      throw new ModelException(
          silence.getMessage() + " The jobs were left alone; run the study again to collect them.",
          silence);
    }
    context.warn(silence.getMessage() + " The jobs go on, and the queue is asked again.");
    Thread.sleep(Math.min(30_000, Polling.now() - answered));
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
    Submission submission = Submission.create(root, ready);
    for (int i = 0; i < ready.size(); i++) {
      Task task = new Task(submission, i, ready.get(i));
      tracker.add(task);
      Files.writeString(task.file("waiting"), scripts.get(i));
    }
    try {
      cluster.submit(submission, ready.size());
    } catch (ModelException e) {
      tracker.abandon(submission);
      String message = String.valueOf(e.getMessage());
      if (BAD_OPTION.matcher(message).find()) {
        throw new InputException(
            CommandKeys.fault(CommandKeys.SBATCH_OPTIONS, message, "Mend sbatch_options."));
      }
      throw e;
    }
    tracker.accepted(submission);
    context.log("[Submitted " + submission.name() + " with " + ready.size() + " tasks]");
  }

  private void cancel() {
    try {
      tracker.cancel();
    } catch (IOException | ModelException | InterruptedException e) {
      context.warn(
          "Some Slurm jobs may not have been cancelled. They are named as the folders in "
              + root
              + " are; cancel them with scancel --name, or run the study again to collect them.");
    }
  }

  private ModelException fileFault(IOException e) {
    return new ModelException(
        "The files of the Slurm jobs in "
            + root
            + " cannot be used: "
            + SafeFiles.reason(e)
            + ". The jobs were left alone; run the study again to collect them.",
        e);
  }
}
