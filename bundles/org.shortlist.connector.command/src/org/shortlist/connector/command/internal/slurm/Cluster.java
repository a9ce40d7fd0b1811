// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.process.ChildProcess;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelException;

/**
 * Slurm's commands. Jobs are known by their names, which are chosen before they are submitted, so a
 * job is found even if its number was never heard. Accounting is not needed.
 */
public final class Cluster {
  private static final List<String> TOOLS = List.of("sbatch", "squeue", "scancel");
  private static final long PATIENCE_MILLIS = 300_000;
  private static final long CANCEL_PATIENCE_MILLIS = 20_000;
  private static final Pattern ROW =
      Pattern.compile("([^\\s|]+)\\|(\\d+)\\|([^\\s|]+)\\|([A-Z_]+)\\|([^,\\n]*)");

  /** The variables that choose a cluster for sbatch. The other commands know only the last. */
  private static final List<String> CLUSTER_VARIABLES =
      List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS");

  private final Programs programs;
  private final SlurmOptions options;
  private final Path folder;

  /** A task as the queue shows it. Ended ones are shown for some minutes. */
  record Status(String job, String state, String reason) {
    boolean hasEnded() {
      return state.matches(
          "COMPLETED|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|PREEMPTED|BOOT_FAIL|DEADLINE");
    }

    /** Whether its script came to an end, with any status, and was not stopped. */
    boolean endedByItself() {
      return state.equals("COMPLETED") || state.equals("FAILED");
    }

    boolean isPending() {
      return state.equals("PENDING");
    }

    /** Whether it is pending for a reason that passes in the ordinary course of things. */
    boolean awaitsItsTurn() {
      return reason.matches(
          "|None|Priority|Resources|JobArrayTaskLimit|BeginTime|Dependency|Licenses|Reservation"
              + "|Prolog|Cleaning|WaitingForScheduling");
    }
  }

  /** Calls the commands in a folder that exists. */
  public Cluster(Programs programs, SlurmOptions options, Path folder) {
    this.programs = programs;
    this.options = options;
    this.folder = folder;
  }

  /** Says which of Slurm's commands this machine lacks, without starting any. */
  public static Optional<Fault> missingTool(Programs programs, Path studyFolder) {
    return TOOLS.stream()
        .filter(tool -> programs.find(tool, studyFolder).isEmpty())
        .findFirst()
        .map(
            tool ->
                CommandKeys.fault(
                    CommandKeys.SCHEDULER,
                    CommandMessages.get("cluster.notFound", tool),
                    CommandMessages.get("cluster.notFound.remedy")));
  }

  SlurmOptions options() {
    return options;
  }

  /** The clusters to which jobs are sent now; empty for the local one. */
  String clusters() {
    return options
        .clusters()
        .or(
            () ->
                CLUSTER_VARIABLES.stream()
                    .map(name -> programs.environment().getOrDefault(name, ""))
                    .filter(value -> !value.isBlank())
                    .findFirst())
        .orElse("");
  }

  /** Without a user, the controller would send every job that it has. */
  private static List<String> ownJobsOn(String clusters) {
    String user = System.getProperty("user.name", "?");
    List<String> arguments = new ArrayList<>(List.of(user.equals("?") ? "--me" : "--user=" + user));
    if (!clusters.isEmpty()) {
      arguments.add("--clusters=" + clusters);
    }
    return arguments;
  }

  /** Submits the tasks 0 to {@code size - 1}. A requeued task would find its folder used. */
  void submit(Submission submission, int size) throws ModelException, InterruptedException {
    List<String> arguments = new ArrayList<>(options.sbatch());
    if (options.clusters().isEmpty() && !clusters().isEmpty()) {
      arguments.add("--clusters=" + clusters());
    }
    String throttle = options.maxRunning() > 0 ? "%" + options.maxRunning() : "";
    arguments.addAll(
        List.of(
            "--job-name=" + submission.name(),
            "--array=0-" + (size - 1) + throttle,
            "--no-requeue",
            "--chdir=" + submission.folder(),
            "--output=" + submission.folder().toString().replace("%", "%%") + "/%a.slurm",
            submission.script().toString(),
            submission.folder().toString()));
    call("sbatch", arguments, PATIENCE_MILLIS);
  }

  /** The tasks of some jobs, by {@link Task#key}. */
  Map<String, Status> queue(Collection<Submission> jobs)
      throws ModelException, InterruptedException {
    Map<String, List<String>> names = new HashMap<>();
    for (Submission job : jobs) {
      names
          .computeIfAbsent(job.clusters().orElse(clusters()), any -> new ArrayList<>())
          .add(job.name());
    }
    Map<String, Status> tasks = new HashMap<>();
    for (Map.Entry<String, List<String>> on : names.entrySet()) {
      List<String> arguments = ownJobsOn(on.getKey());
      arguments.addAll(
          List.of(
              "--noheader",
              "--all",
              "--array",
              "--states=all",
              "--name=" + String.join(",", on.getValue()),
              "--format=%j|%K|%i|%T|%r"));
      for (Matcher row = ROW.matcher(call("squeue", arguments, PATIENCE_MILLIS)); row.find(); ) {
        tasks.put(
            Task.key(row.group(1), Integer.parseInt(row.group(2))),
            new Status(row.group(3), row.group(4), row.group(5).strip()));
      }
    }
    return tasks;
  }

  void cancel(Submission job) throws ModelException, InterruptedException {
    List<String> arguments = ownJobsOn(job.clusters().orElse(clusters()));
    arguments.add("--name=" + job.name());
    call("scancel", arguments, CANCEL_PATIENCE_MILLIS);
  }

  private String call(String tool, List<String> arguments, long patienceMillis)
      throws ModelException, InterruptedException {
    // A user's defaults could hide our jobs, make scancel ask, or make sbatch wait.
    List<String> command = new ArrayList<>(List.of("env"));
    for (String name : programs.environment().keySet()) {
      if (name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|ERROR)")
          || (!tool.equals("sbatch") && CLUSTER_VARIABLES.contains(name))) {
        command.addAll(List.of("-u", name));
      }
    }
    command.add(tool);
    command.addAll(arguments);
    Tail out = new Tail(16 << 20);
    Tail err = new Tail(4096);
    ChildProcess child =
        new ChildProcess(
            new Invocation(command, programs.environment(), folder, Optional.empty()), out, err);
    try {
      child.closeInput();
      if (!child.await(patienceMillis)) {
        throw new ModelException(
            CommandMessages.get("cluster.silent", tool, patienceMillis / 1000));
      }
      if (child.finish() != 0) {
        Execution.allowForCancel();
        List<String> lines = err.text().lines().map(RunLog::excerpt).toList();
        throw new ModelException(
            CommandMessages.get("cluster.failed", tool, String.join("; ", lines)));
      }
      return out.text();
    } finally {
      if (child.isAlive()) {
        child.kill();
      }
    }
  }
}
