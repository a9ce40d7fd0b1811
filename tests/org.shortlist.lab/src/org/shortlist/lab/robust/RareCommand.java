// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.Mean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What becomes of an effect that acts in only a part of the settings or seeds, which lies outside
 * the proof. It is added to an idle factor among 60, of which three have plain effects.
 */
@Command(
    name = "rare",
    description = "Prints how often an effect that acts only now and then is missed.",
    showDefaultValues = true)
final class RareCommand implements Runnable {
  private static final int FACTORS = 60;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--studies", description = "How many studies for each row.")
  private int studies = 400;

  @Override
  public void run() {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "It acts",
            "Average effect",
            "Runs",
            "Missed",
            "With no warning");
    for (int oneIn : new int[] {5, 20}) {
      for (int multiple : new int[] {1, 2}) {
        measure(table, oneIn, multiple, Randomness.NONE);
        measure(table, oneIn, multiple, Randomness.COMMON);
      }
    }
  }

  private void measure(MarkdownTable table, int oneIn, int multiple, Randomness randomness) {
    SummaryStatistics runs = new SummaryStatistics();
    int missed = 0;
    int silent = 0;
    boolean bySeed = randomness == Randomness.COMMON;
    for (int seed = 0; seed < studies; seed++) {
      KnownModel plain = new SparseCase(3, FACTORS, 10, bySeed ? 1 : 0).draw(seed);
      Problem given = plain.problem();
      int row = firstIdle(plain.effects());
      double size = oneIn * multiple * given.responses().get(0).mustFind();
      Predicate<Run> acts =
          run -> new SplittableRandom(bySeed ? run.seed() : others(run, row)).nextInt(oneIn) == 0;
      Snapshot result =
          Screening.of(
                  new Problem(
                      given.factors(), given.responses(), given.options(), randomness, seed))
              .finish(
                  run -> {
                    double extra = acts.test(run) && run.scenario().coded(row) > 0 ? size : 0;
                    return new double[] {plain.model().apply(run)[0] + extra};
                  });
      runs.addValue(result.runs());
      if (result.findings().get(row).verdict() == Verdict.UNIMPORTANT) {
        missed++;
        silent += result.warnings().isEmpty() ? 1 : 0;
      }
    }
    table.row(
        "In one " + (bySeed ? "seed" : "setting") + " of " + oneIn,
        multiple == 1 ? "Δ1" : multiple + " Δ1",
        Mean.of(runs).format(0),
        Mean.share(missed, studies).format(2),
        Mean.share(silent, studies).format(2));
  }

  private static int firstIdle(double[] effects) {
    int row = 0;
    while (effects[row] != 0) {
      row++;
    }
    return row;
  }

  /** The levels of all factors but one, as bits. */
  private static long others(Run run, int row) {
    long[] words = run.scenario().high().toLongArray();
    return words.length == 0 ? 0 : words[0] & ~(1L << row);
  }
}
