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
  private static final Pattern ROW = Pattern.compile("(\\S+)\\|(\\d+)\\|(\\S+)\\|([A-Z_]+)");

  private final Programs programs;
  private final SlurmOptions options;
  private final Path folder;

  /** A task as the queue shows it. Ended ones are shown for some minutes. */
  record Status(String job, String state) {
    boolean hasEnded() {
      return state.matches(
          "COMPLETED|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|PREEMPTED|BOOT_FAIL|DEADLINE");
    }

    boolean isCompleted() {
      return state.equals("COMPLETED");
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
                    "Slurm's " + tool + " was not found.",
                    "Run the study on a login node of the cluster, or set scheduler = \"local\"."));
  }

  SlurmOptions options() {
    return options;
  }

  /** Submits the tasks 0 to {@code size - 1}. A requeued task would find its folder used. */
  void submit(Submission submission, int size) throws ModelException, InterruptedException {
    List<String> arguments = new ArrayList<>(options.sbatch());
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
  Map<String, Status> queue(Collection<String> jobs) throws ModelException, InterruptedException {
    List<String> arguments = new ArrayList<>(options.clusters());
    arguments.addAll(
        List.of(
            "--noheader",
            "--all",
            "--array",
            "--states=all",
            "--name=" + String.join(",", jobs),
            "--format=%j|%K|%i|%T"));
    Map<String, Status> tasks = new HashMap<>();
    for (Matcher row = ROW.matcher(call("squeue", arguments, PATIENCE_MILLIS)); row.find(); ) {
      tasks.put(
          Task.key(row.group(1), Integer.parseInt(row.group(2))),
          new Status(row.group(3), row.group(4)));
    }
    return tasks;
  }

  void cancel(String job) throws ModelException, InterruptedException {
    List<String> arguments = new ArrayList<>(options.clusters());
    arguments.add("--name=" + job);
    call("scancel", arguments, CANCEL_PATIENCE_MILLIS);
  }

  private String call(String tool, List<String> arguments, long patienceMillis)
      throws ModelException, InterruptedException {
    // A user's defaults could hide our jobs, make scancel ask, or make sbatch wait.
    List<String> command = new ArrayList<>(List.of("env"));
    for (String name : programs.environment().keySet()) {
      if (name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|ERROR)")) {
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
        throw new ModelException(tool + " did not answer in " + patienceMillis / 1000 + " s.");
      }
      if (child.finish() != 0) {
        Execution.allowForCancel();
        List<String> lines = err.text().lines().map(RunLog::excerpt).toList();
        throw new ModelException(tool + " failed: " + String.join("; ", lines) + ".");
      }
      return out.text();
    } finally {
      if (child.isAlive()) {
        child.kill();
      }
    }
  }
}
