package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shortlist.connector.command.internal.slurm.Cluster.Status;
import org.shortlist.engine.connector.BatchModel.Receiver;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;

/** Follows the tasks under way, by comparing their files with the queue. */
final class Tracker {
  /** A network file system may take a minute to show what a node has written. */
  private static final long FILE_DELAY_MILLIS = 90_000;

  private final Cluster cluster;
  private final TaskReader reader;
  private final Map<Integer, Task> tasks = new LinkedHashMap<>();
  private final Set<Submission> accepted = new HashSet<>();
  private final Map<String, Long> completedAt = new HashMap<>();

  Tracker(Cluster cluster, TaskReader reader) {
    this.cluster = cluster;
    this.reader = reader;
  }

  void add(Task task) {
    tasks.putIfAbsent(task.request().number(), task);
  }

  /** Notes that sbatch took a job, so that its absence from the queue is a failure. */
  void accepted(Submission submission) {
    accepted.add(submission);
  }

  boolean has(Request request) {
    return tasks.containsKey(request.number());
  }

  /** The tasks under way for some of these requests. */
  List<Task> of(List<Request> requests) {
    return requests.stream().filter(this::has).map(run -> tasks.get(run.number())).toList();
  }

  /** The state of the given tasks, as {@link #settle} needs it. */
  Look look(List<Task> some) throws ModelException, InterruptedException {
    // Files first: a task that had started by then must be in the queue, or have ended.
    List<Task> started = some.stream().filter(Task::hasStarted).toList();
    Set<String> startedKeys = new HashSet<>(started.stream().map(Task::key).toList());
    List<String> jobs = some.stream().map(task -> task.submission().name()).distinct().toList();
    return new Look(some, startedKeys, jobs.isEmpty() ? Map.of() : cluster.queue(jobs));
  }

  record Look(List<Task> tasks, Set<String> started, Map<String, Status> queue) {
    Optional<Status> status(Task task) {
      return queue.containsKey(task.key()) ? Optional.of(queue.get(task.key())) : Optional.empty();
    }
  }

  /**
   * Delivers the tasks that have ended.
   *
   * @return the requests whose tasks an earlier start never got going, and which are now free
   */
  List<Request> settle(Look look, Receiver receiver) throws IOException {
    List<Request> free = new ArrayList<>();
    Set<Submission> touched = new HashSet<>();
    for (Task task : look.tasks()) {
      Optional<Status> status = look.status(task);
      if (status.isPresent() && (!status.get().hasEnded() || awaitsFiles(task, status.get()))) {
        continue;
      }
      boolean started = look.started().contains(task.key());
      if (!started && !task.withdraw() && task.hasStarted()) {
        continue; // It has started just now.
      }
      if (started || accepted.contains(task.submission())) {
        reader.deliver(task, status, receiver);
      } else {
        free.add(task.request());
      }
      forget(task);
      touched.add(task.submission());
    }
    for (Submission submission : touched) {
      submission.deleteIfDone();
    }
    return free;
  }

  private boolean awaitsFiles(Task task, Status status) {
    return status.isCompleted()
        && !task.hasExited()
        && task.hasStarted()
        && Polling.now() - completedAt.computeIfAbsent(task.key(), key -> Polling.now())
            < FILE_DELAY_MILLIS;
  }

  private void forget(Task task) {
    tasks.remove(task.request().number());
    completedAt.remove(task.key());
  }

  /** Withdraws the tasks of a job that sbatch refused. Any that started all the same stay. */
  void abandon(Submission submission) throws IOException {
    for (Task task : List.copyOf(tasks.values())) {
      if (task.submission().equals(submission) && (task.withdraw() || !task.hasStarted())) {
        forget(task);
      }
    }
    submission.deleteIfDone();
  }

  /** Cancels every job. The files of runs that had ended stay, for the next start to collect. */
  void cancel() throws IOException, ModelException, InterruptedException {
    List<Task> all = List.copyOf(tasks.values());
    tasks.clear();
    List<Task> unfinished = new ArrayList<>();
    for (Task task : all) {
      if (task.withdraw() || !task.hasExited()) {
        unfinished.add(task);
      }
    }
    for (Submission job : unfinished.stream().map(Task::submission).distinct().toList()) {
      cluster.cancel(job.name());
      for (Task task : unfinished) {
        if (task.submission().equals(job)) {
          task.clear();
        }
      }
      job.deleteIfDone();
    }
  }
}
