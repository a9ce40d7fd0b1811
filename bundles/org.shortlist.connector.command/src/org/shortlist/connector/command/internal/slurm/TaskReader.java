// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Exits;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.connector.command.internal.slurm.Cluster.Status;
import org.shortlist.engine.connector.BatchModel.Receiver;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;

/** Reads what an ended task left behind, exactly as a local run's output is read. */
record TaskReader(Protocol protocol, OptionalDouble timeout, ModelContext context) {
  private static final int LOG_BYTES = 1 << 16;

  /** What slurmstepd writes to a job's own output, and the state that it stands for. */
  private static final List<Map.Entry<Pattern, String>> LOGGED_ENDS =
      List.of(
          Map.entry(Pattern.compile("(?i)oom[-_ ]kill|exceeded.* memory limit"), "OUT_OF_MEMORY"),
          Map.entry(Pattern.compile("DUE TO TIME LIMIT"), "TIMEOUT"),
          Map.entry(Pattern.compile("DUE TO (PREEMPTION|JOB REQUEUE)"), "PREEMPTED"),
          Map.entry(Pattern.compile("DUE TO NODE FAILURE"), "NODE_FAIL"),
          Map.entry(Pattern.compile("\\*\\*\\* JOB .* (CANCELLED|FAILED)"), "CANCELLED"));

  /** Delivers a task's outputs or failure, and only then removes its files. */
  void deliver(Task task, Optional<Status> status, Receiver receiver) throws IOException {
    AnswerReader answer = protocol.expect(task.request(), context);
    RunLog log = new RunLog(task.request().log(), context::log);
    long printed =
        replay(task.file("stdout"), log.stdout().and(answer.stdout()))
            + replay(task.file("stderr"), log.stderr().and(answer.stderr()));
    replay(task.file("slurm"), log.stderr());
    try {
      checkEnd(task, status, printed);
      Map<String, Double> outputs = answer.outputs();
      log.finish();
      receiver.finished(task.request(), outputs);
    } catch (ModelException e) {
      receiver.failed(task.request(), log.failure(String.valueOf(e.getMessage())));
    }
    task.clear();
  }

  private static long replay(Path file, Sink sink) throws IOException {
    if (!Files.exists(file)) {
      return 0;
    }
    sink.acceptFile(file);
    return Files.size(file);
  }

  private void checkEnd(Task task, Optional<Status> status, long printed)
      throws IOException, ModelException {
    String state = status.isPresent() ? status.get().state() : stateInLog(task).orElse("");
    String job = CommandMessages.get("taskReader.job", status.map(Status::job).orElse(task.key()));
    // A model that Slurm stops may exit with 0 after writing half a result, so Slurm has the say.
    Optional<String> stopped = whyStopped(job, state);
    if (stopped.isPresent()) {
      throw new ModelException(stopped.get());
    }
    if (!task.hasExited()) {
      throw new ModelException(
          task.hasStarted()
              ? CommandMessages.get("taskReader.killed", job)
              : CommandMessages.get("taskReader.neverStarted", job, context.outputFolder()));
    }
    ExitFile exit = ExitFile.of(task);
    if (exit.status() == 0) {
      Optional<Path> part = exit.cutShort();
      if (part.isPresent()) {
        throw new ModelException(CommandMessages.get("taskReader.shortFile", part.get(), job));
      }
      return;
    }
    if (printed > Scripts.MAX_OUTPUT_BYTES) {
      throw new ModelException(
          CommandMessages.get("taskReader.printedTooMuch", job, Scripts.MAX_OUTPUT_BYTES >> 20));
    }
    int code = exit.status();
    throw new ModelException(
        code == Scripts.TIMED_OUT && timeout.isPresent()
            ? Exits.timedOut(timeout.getAsDouble())
            : Exits.describe(code));
  }

  /** Slurm forgets a job after {@code MinJobAge}, but what it wrote when it ended one stays. */
  private static Optional<String> stateInLog(Task task) throws IOException {
    Tail log = new Tail(LOG_BYTES);
    replay(task.file("slurm"), log);
    String text = log.text();
    return LOGGED_ENDS.stream()
        .filter(end -> end.getKey().matcher(text).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Optional<String> whyStopped(String job, String state) {
    return switch (state) {
      case "TIMEOUT" -> Optional.of(CommandMessages.get("taskReader.timeLimit", job));
      case "OUT_OF_MEMORY" -> Optional.of(CommandMessages.get("taskReader.outOfMemory", job));
      case "CANCELLED" -> Optional.of(CommandMessages.get("taskReader.cancelled", job));
      case "PREEMPTED", "NODE_FAIL", "BOOT_FAIL", "DEADLINE" ->
          Optional.of(CommandMessages.get("taskReader.stopped", job, state));
      default -> Optional.empty();
    };
  }
}
