// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.shortlist.connector.command.internal.process.Invocation;

/** The shell scripts that run on a node. They need only a POSIX shell and GNU's {@code timeout}. */
final class Scripts {
  /** The most that a model may print. Unlike here, on a node all of it goes to disk. */
  static final long MAX_OUTPUT_BYTES = 256L << 20;

  private static final int MOST_FILES_LISTED = 10_000;

  /** What {@code timeout} exits with when the time is up. */
  static final int TIMED_OUT = 124;

  /**
   * The batch script of every array. Its argument is the submission's folder. The exit file has the
   * model's status, and then the size of each file that it left, so that another machine can tell
   * when it sees all of them. The first line of a task's script enters the run's folder.
   */
  static final String JOB =
      """
      #!/bin/sh
      task="$1/$SLURM_ARRAY_TASK_ID"
      mv "$task.waiting" "$task.started" || exit 0
      : >"$task.stdout"
      : >"$task.stderr"
      sh "$task.started" >>"$task.stdout" 2>>"$task.stderr" &
      model=$!
      while sleep 1; do
        if [ $(($(wc -c <"$task.stdout") + $(wc -c <"$task.stderr"))) -gt LIMIT ]; then
          kill $model
          break
        fi
      done &
      watchdog=$!
      wait $model
      status=$?
      kill $watchdog 2>/dev/null
      {
        echo $status
        echo $(wc -c <"$task.stdout") stdout
        echo $(wc -c <"$task.stderr") stderr
        (eval "$(head -n 1 "$task.started")"; find . -type f -exec wc -c {} +) 2>/dev/null | head -n MOST
      } >"$task.tmp" && mv "$task.tmp" "$task.exit"
      exit $status
      """
          .replace("LIMIT", Long.toString(MAX_OUTPUT_BYTES))
          .replace("MOST", Integer.toString(MOST_FILES_LISTED));

  private Scripts() {}

  /**
   * The script of one task. {@code timeout} also passes a signal on to all the model's processes.
   */
  static String task(Invocation invocation, OptionalDouble timeout) {
    BigDecimal seconds = BigDecimal.valueOf(Math.min(timeout.orElse(0), Integer.MAX_VALUE));
    return invocation.inShell("exec timeout -k 5 " + seconds.toPlainString()) + "\n";
  }
}
