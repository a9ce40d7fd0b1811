// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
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
                CommandMessages.get("slurmOptions.reserved", option),
                CommandMessages.get("slurmOptions.reserved.remedy")));
      } else if (option.matches("--?[\\w-]+\\s.*")
          || (!option.startsWith("-") && !previous.matches("-\\w|--[\\w-]+"))) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.SBATCH_OPTIONS,
                CommandMessages.get("slurmOptions.notOption", option),
                CommandMessages.get("slurmOptions.notOption.remedy")));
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
      faults.add(
          CommandKeys.fault(
              key,
              CommandMessages.get("slurmOptions.notPositive", key),
              CommandMessages.get("slurmOptions.notPositive.remedy")));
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
