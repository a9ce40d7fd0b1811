// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.Locale;
import java.util.SplittableRandom;
import org.shortlist.engine.internal.robust.RobustPolicy;
import org.shortlist.lab.MarkdownTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Looks for a better policy on made-up models. A method that adopts it needs a new name. */
@Command(
    name = "tune",
    description = "Tunes the policy on lifelike and sparse models, and prints its numbers.",
    showDefaultValues = true)
final class TuneCommand implements Runnable {
  /** One problem in so many is sparse. */
  private static final int SPARSE_ONE_IN = 5;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--steps", description = "How many problems; each is screened twice.")
  private int steps = 2500;

  @Option(names = "--seed", description = "The source of all seeds.")
  private long seed = 1;

  @Override
  public void run() {
    PolicyTuner tuner = new PolicyTuner(RobustPolicy.STANDARD, seed);
    for (int step = 0; step < steps; step++) {
      tuner.step(TuneCommand::draw);
    }
    MarkdownTable table = new MarkdownTable(spec.commandLine().getOut(), "Number", "Tuned");
    tuner
        .numbers()
        .forEach((name, value) -> table.row(name, String.format(Locale.ROOT, "%.3g", value)));
  }

  private static KnownModel draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    if (random.nextInt(SPARSE_ONE_IN) > 0) {
      return Lifelike.draw(seed);
    }
    double noise = random.nextBoolean() ? 0 : random.nextDouble(6);
    return new SparseCase(
            random.nextInt(2, 11), random.nextInt(50, 500), random.nextDouble(8, 20), noise)
        .draw(seed);
  }
}
