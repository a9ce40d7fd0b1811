// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Method;
import org.shortlist.lab.Case;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.Noise;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The error rates on problems drawn at random, each with a factor at either threshold. */
@Command(
    name = "random",
    description = "Prints the error rates on randomly drawn problems.",
    showDefaultValues = true)
final class RandomCommand implements Runnable {
  private static final double MUST_FIND = 4;
  private static final Noise[] SYMMETRIC = {Noise.NORMAL, Noise.UNIFORM, Noise.HEAVY};

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ExperimentOptions sample = new ExperimentOptions();

  @Option(names = "--problems", description = "How many problems to draw.")
  private int problems = 50;

  @Option(names = "--method", description = "certified, or robust, which gets no signs.")
  private Method method = Method.CERTIFIED;

  @Option(names = "--settle", description = "Leave no factor borderline.")
  private boolean settle;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    MarkdownTable table =
        new MarkdownTable(out, "Problem", "Runs", "False alarms", "Misses", "Power", "Gave up");
    SplittableRandom random = new SplittableRandom(sample.seed());
    SummaryStatistics falseAlarms = new SummaryStatistics();
    SummaryStatistics misses = new SummaryStatistics();
    SummaryStatistics power = new SummaryStatistics();
    for (int problem = 0; problem < problems; problem++) {
      Experiment experiment = draw(random);
      Experiment.Figures figures =
          experiment
              .under(method)
              .with(options -> options.withSettle(settle))
              .measure(sample.studies(), random.nextLong());
      Outcome outcome = figures.outcome();
      falseAlarms.addValue(outcome.falsePositives().value());
      misses.addValue(figures.misses().value());
      power.addValue(outcome.power().value());
      table.row(
          experiment.name(),
          outcome.runs().format(0),
          outcome.falsePositives().format(3),
          figures.misses().format(3),
          outcome.power().format(3),
          Integer.toString(figures.unfinished()));
    }
    out.printf(
        Locale.ROOT,
        "%nMean and worst: false alarms %.3f, %.3f; misses %.3f, %.3f; power %.3f, %.3f.%n",
        falseAlarms.getMean(),
        falseAlarms.getMax(),
        misses.getMean(),
        misses.getMax(),
        power.getMean(),
        power.getMin());
  }

  private static Experiment draw(SplittableRandom random) {
    int factors = (int) between(random, 8, 200);
    double ignoreBelow = MUST_FIND * random.nextDouble(0.25, 0.7);
    double background = random.nextBoolean() ? 0 : Math.min(1, random.nextDouble(20) / factors);
    double[] main = random.doubles(factors).map(u -> background * u * u).toArray();
    int[] rows = random.ints(0, factors).distinct().limit(2 + random.nextInt(5)).toArray();
    for (int i = 0; i < rows.length; i++) {
      main[rows[i]] = i == 0 ? ignoreBelow : i == 1 ? MUST_FIND : between(random, 1, 30);
    }
    for (int row = 0; row < factors; row++) {
      main[row] *= random.nextInt(3) == 0 ? -1 : 1;
    }
    Spread spread =
        new Spread(
            SYMMETRIC[random.nextInt(SYMMETRIC.length)],
            (MUST_FIND - ignoreBelow) * between(random, 0.1, 2),
            random.nextInt(3) == 0 ? random.nextDouble(0.1) : 0,
            random.nextInt(3) == 0 ? random.nextDouble(0.3, 0.95) : 0);
    double interactions = random.nextBoolean() ? 0 : random.nextDouble(10) / factors;
    return Experiment.of(
        String.format(
            Locale.ROOT,
            "K = %d, Δ0 = %.1f, %s noise, σ = %.1f + %.2f · size, common %.2f, interactions %.2f",
            factors,
            ignoreBelow,
            spread.noise().name().toLowerCase(Locale.ROOT),
            spread.constant(),
            spread.relative(),
            spread.common(),
            interactions),
        Case.of(spread, Polynomial.of(main))
            .withThresholds(ignoreBelow, MUST_FIND)
            .withInteractions(interactions, true));
  }

  /** Uniform on a logarithmic scale. */
  private static double between(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
