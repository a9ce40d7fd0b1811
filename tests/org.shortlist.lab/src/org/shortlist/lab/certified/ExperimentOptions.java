// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Spec.Target;

/** The options of every Monte Carlo experiment. */
final class ExperimentOptions {
  @Spec(Target.MIXEE)
  private CommandSpec spec = CommandSpec.create();

  @Option(names = "--studies", description = "How many studies for each row.")
  private int studies = 2000;

  @Option(names = "--seed", description = "The source of all seeds.")
  private long seed = 2000;

  int studies() {
    if (studies < 1) {
      throw new ParameterException(spec.commandLine(), "--studies must be at least 1.");
    }
    return studies;
  }

  long seed() {
    return seed;
  }
}
