// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  private final Map<String, Ended> ended = new HashMap<>();
  private final Set<String> doubted = new HashSet<>();

  /** A task that is over, with its status unless Slurm has forgotten it. */
  private record Ended(Optional<Status> status, long awaitFilesUntil) {}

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

  /** Those of some tasks that Slurm is not known to have ended. */
  List<Task> notEnded(List<Task> some) {
    return some.stream().filter(task -> !ended.containsKey(task.key())).toList();
  }

  /**
   * What the queue showed.
   *
   * @param queue the tasks that are in it and have not ended
   * @param free the requests whose tasks never got going, and which may be submitted again
   */
  record Answer(List<Status> queue, List<Request> free) {}

  /** Asks Slurm about some tasks, and notes which have ended. */
  Answer ask(List<Task> some) throws IOException, ModelException, InterruptedException {
    // Files first: a task that had started by then must be in the queue, or have ended.
    Set<String> started = Task.keysWith("started", some);
    Set<Submission> jobs = new LinkedHashSet<>(some.stream().map(Task::submission).toList());
    Map<String, Status> queue = cluster.queue(jobs);
    Answer answer = new Answer(new ArrayList<>(), new ArrayList<>());
    for (Task task : some) {
      Optional<Status> status = Optional.of(task.key()).filter(queue::containsKey).map(queue::get);
      if (status.isPresent() && !status.get().hasEnded()) {
        accepted.add(task.submission());
        answer.queue().add(status.get());
        continue;
      }
      boolean withdrawn = !started.contains(task.key()) && task.withdraw();
      boolean ours = accepted.contains(task.submission());
      if (withdrawn && !ours) {
        answer.free().add(task.request());
        forget(task);
      } else if (withdrawn
          || started.contains(task.key())
          || status.isPresent()
          || !doubted.add(task.key())) {
        // One that a node claimed unseen may have reached the queue only now, so it is asked for
        // again.
        boolean mayLag =
            !withdrawn
                && status.map(Status::endedByItself).orElse(ours || !started.contains(task.key()));
        ended.put(task.key(), new Ended(status, Polling.now() + (mayLag ? FILE_DELAY_MILLIS : 0)));
      }
    }
    if (!answer.free().isEmpty()) {
      deleteFinished(jobs);
    }
    return answer;
  }

  /** Delivers those of some requests whose tasks have ended, once their files can be seen. */
  void deliver(List<Request> requests, Receiver receiver) throws IOException {
    List<Task> over = of(requests).stream().filter(task -> ended.containsKey(task.key())).toList();
    Set<String> exited = Task.keysWith("exit", over);
    Set<Submission> touched = new HashSet<>();
    for (Task task : over) {
      Ended end = ended.get(task.key());
      if (Polling.now() >= end.awaitFilesUntil()
          || (exited.contains(task.key()) && ExitFile.of(task).isAllVisible())) {
        reader.deliver(task, end.status(), receiver);
        forget(task);
        touched.add(task.submission());
      }
    }
    deleteFinished(touched);
  }

  /** A task whose start cannot be seen yet has no marker, so the folder alone cannot tell. */
  private void deleteFinished(Set<Submission> jobs) throws IOException {
    for (Submission job : jobs) {
      if (tasks.values().stream().noneMatch(task -> task.submission().equals(job))) {
        job.deleteIfDone();
      }
    }
  }

  private void forget(Task task) {
    tasks.remove(task.request().number());
    ended.remove(task.key());
    doubted.remove(task.key());
  }

  /** Withdraws the tasks of a job that sbatch refused. Any that started all the same stay. */
  void abandon(Submission submission) throws IOException {
    for (Task task : List.copyOf(tasks.values())) {
      if (task.submission().equals(submission) && task.withdraw()) {
        forget(task);
      }
    }
    deleteFinished(Set.of(submission));
  }

  /** Cancels every job. The files of runs that had ended stay, for the next start to collect. */
  void cancel() throws IOException, ModelException, InterruptedException {
    List<Task> all = List.copyOf(tasks.values());
    all.forEach(this::forget);
    Set<String> exited = Task.keysWith("exit", all);
    List<Task> unfinished = new ArrayList<>();
    for (Task task : all) {
      if (task.withdraw() || !exited.contains(task.key())) {
        unfinished.add(task);
      }
    }
    for (Submission job : unfinished.stream().map(Task::submission).distinct().toList()) {
      cluster.cancel(job);
      for (Task task : unfinished) {
        if (task.submission().equals(job)) {
          task.clear();
        }
      }
      job.deleteIfDone();
    }
  }
}
