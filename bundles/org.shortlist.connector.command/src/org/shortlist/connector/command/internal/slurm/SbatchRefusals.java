// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;

/** Tells the errors of sbatch that pass from those that the user must mend, and waits them out. */
final class SbatchRefusals {
  private static final long FIRST_PAUSE_MILLIS = 1_000;
  private static final long LONGEST_PAUSE_MILLIS = 300_000;

  private static final Pattern ARRAY_TOO_LARGE = Pattern.compile("(?i)invalid job array spec");
  private static final Pattern SUBMIT_LIMIT = Pattern.compile("(?i)Submit ?(Job|limit)");

  /** Slurm follows these with the same sentence on policy as it does the limit on submissions. */
  private static final Pattern OTHER_LIMIT = Pattern.compile("(QOS|Assoc)(?!\\w*Submit)\\w+");

  private static final Pattern OUTAGE =
      Pattern.compile(
          "(?i)timed out|did not answer|temporarily|try again|unable to contact|standby|zero bytes"
              + "|communication \\w+ failure|connection re|transport endpoint|queue full"
              + "|unexpected message|protocol authentication|i/o error");
  private static final Pattern BAD_OPTION =
      Pattern.compile("(?i)invalid|unrecognized|ambiguous|requires an argument|not available");

  private int largestArray = SlurmOptions.MAX_ARRAY;
  private long pause;
  private long notBefore = Polling.now();
  private long lastProgress = notBefore;

  /** The most tasks to submit now: none while it waits, and fewer once a limit was met. */
  int room() {
    return Polling.now() < notBefore ? 0 : largestArray;
  }

  /** Notes that Slurm has a job of ours, so that it is not refusing them all. */
  void progressed() {
    lastProgress = Polling.now();
  }

  /** Notes that sbatch took a job. */
  void accepted() {
    pause = 0;
    progressed();
  }

  /**
   * Returns if the error may pass, and sets the time to try again.
   *
   * @param size the tasks of the job that was refused
   * @throws InputException if the study must be mended
   * @throws ModelException if the error is of no passing kind, or has lasted too long
   */
  void endure(ModelException error, int size) throws InputException, ModelException {
    String message = String.valueOf(error.getMessage());
    if (ARRAY_TOO_LARGE.matcher(message).find()) {
      throw new InputException(
          CommandKeys.fault(
              CommandKeys.MAX_QUEUED,
              CommandMessages.get("sbatchRefusals.arrayTooLarge", message, size),
              CommandMessages.get("sbatchRefusals.arrayTooLarge.remedy")));
    }
    boolean otherLimit = OTHER_LIMIT.matcher(message).find();
    boolean limit = !otherLimit && SUBMIT_LIMIT.matcher(message).find();
    if (!limit && !OUTAGE.matcher(message).find()) {
      if (otherLimit || BAD_OPTION.matcher(message).find()) {
        throw new InputException(
            CommandKeys.fault(
                CommandKeys.SBATCH_OPTIONS,
                message,
                CommandMessages.get("sbatchRefusals.mendOptions")));
      }
      throw error;
    }
    if (pause == 0) {
      progressed();
    }
    if (Polling.now() - lastProgress > SlurmModel.OUTAGE_MILLIS) {
      throw new ModelException(CommandMessages.get("sbatchRefusals.tryLater", message), error);
    }
    largestArray = limit ? (size + 1) / 2 : largestArray;
    pause = Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, 2 * pause));
    notBefore = Polling.now() + pause;
  }
}
