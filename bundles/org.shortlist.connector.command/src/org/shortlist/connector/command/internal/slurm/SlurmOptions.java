// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Settings;

/**
 * What a study says about its use of the cluster.
 *
 * @param sbatch the user's own options
 * @param maxQueued the most tasks to have in the queue
 * @param maxRunning the most tasks to execute at once; 0 for no limit
 */
public record SlurmOptions(List<String> sbatch, int maxQueued, int maxRunning) {
  /** The largest array that a cluster takes unless its administrators say otherwise. */
  static final int MAX_ARRAY = 1000;

  private static final Pattern RESERVED =
      Pattern.compile(
          "--(array|job-name|chdir|output|error|wait|wrap|requeue|test-only)(=.*)?|-[aJDoeW].*");

  /** Reads the options, and reports what is wrong with them. */
  public static SlurmOptions of(Settings settings, List<Fault> faults) {
    List<String> options = settings.list(CommandKeys.SBATCH_OPTIONS);
    String previous = "";
    for (String option : options) {
      if (RESERVED.matcher(option).matches()) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.SBATCH_OPTIONS,
                "Shortlist names, places and follows its jobs itself, so it cannot pass on "
                    + option
                    + ".",
                "Remove it. To limit the tasks that run at once, set max_running."));
      } else if (option.matches("--?[\\w-]+\\s.*")
          || (!option.startsWith("-") && !previous.matches("-\\w|--[\\w-]+"))) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.SBATCH_OPTIONS,
                "\"" + option + "\" is not an option of sbatch.",
                "Give each as an item of its own, as in [\"--time=30\", \"--mem=4G\"]."));
      }
      previous = option;
    }
    return new SlurmOptions(
        options,
        count(settings, CommandKeys.MAX_QUEUED, MAX_ARRAY, faults),
        count(settings, CommandKeys.MAX_RUNNING, 0, faults));
  }

  private static int count(Settings settings, String key, int otherwise, List<Fault> faults) {
    if (!settings.has(key)) {
      return otherwise;
    }
    if (settings.integer(key) < 1) {
      faults.add(CommandKeys.fault(key, key + " must be 1 or more.", "Raise it, or leave it out."));
    }
    return (int) Math.min(settings.integer(key), Integer.MAX_VALUE);
  }

  /** The clusters that the options choose, which squeue and scancel must be told as well. */
  Optional<String> clusters() {
    Optional<String> chosen = Optional.empty();
    for (int i = 0; i < sbatch.size(); i++) {
      if (sbatch.get(i).matches("-M|--clusters?") && i + 1 < sbatch.size()) {
        chosen = Optional.of(sbatch.get(i + 1));
      } else if (sbatch.get(i).matches("-M.+|--clusters?=.+")) {
        chosen = Optional.of(sbatch.get(i).replaceFirst("-M|--clusters?=", ""));
      }
    }
    return chosen;
  }
}
