// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.util.Map;
import java.util.OptionalDouble;
import org.shortlist.engine.connector.ModelException;

/** Runs a program to its end. A failure, a timeout or an interrupt ends all that it started. */
public final class Execution {
  private Execution() {}

  /** Runs a program whose output is only logged, and fails unless it exits with status 0. */
  public static void run(Invocation invocation, RunLog log, OptionalDouble timeout)
      throws ModelException, InterruptedException {
    run(invocation, log, timeout, new AnswerReader(Sink.NONE, Sink.NONE, Map::of));
  }

  /** Runs a model, and reads its answer. */
  public static Map<String, Double> run(
      Invocation invocation, RunLog log, OptionalDouble timeout, AnswerReader answer)
      throws ModelException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    try {
      ChildProcess child =
          new ChildProcess(
              invocation, log.stdout().and(answer.stdout()), log.stderr().and(answer.stderr()));
      Map<String, Double> outputs = complete(child, log, new Deadline(timeout), answer);
      log.finish();
      return outputs;
    } catch (ModelException e) {
      allowForCancel();
      throw log.failure(String.valueOf(e.getMessage()));
    }
  }

  /** Ctrl-C reaches a model before Shortlist cancels it, and must not pass for its failure. */
  public static void allowForCancel() throws InterruptedException {
    Thread.sleep(200);
  }

  private static Map<String, Double> complete(
      ChildProcess child, RunLog log, Deadline deadline, AnswerReader answer)
      throws ModelException, InterruptedException {
    boolean succeeded = false;
    try {
      child.closeInput();
      while (!child.await(deadline.nextWaitMillis())) {
        if (deadline.hasPassed()) {
          throw new ModelException(deadline.message());
        }
        child.watch();
        log.refresh();
      }
      int status = child.finish();
      if (status != 0) {
        throw new ModelException(Exits.describe(status));
      }
      Map<String, Double> outputs = answer.outputs();
      succeeded = true;
      return outputs;
    } finally {
      if (!succeeded) {
        child.kill();
      }
    }
  }
}
