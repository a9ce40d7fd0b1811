// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.shortlist.engine.Method;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;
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

/**
 * The error rates where they are highest, with effects exactly at the thresholds, under each option
 * and under models that keep or break the assumptions.
 */
@Command(
    name = "errors",
    description = "Prints the error rates at the thresholds under many kinds of model.",
    showDefaultValues = true)
final class ErrorsCommand implements Runnable {
  private static final int FACTORS = 12;

  /** The rows of the factors with β = Δ0, β = Δ1 and a large β. */
  private static final int SMALL = 1;

  private static final int BORDERLINE = 5;
  private static final int LARGE = 11;

  private static final double SIGMA = 7;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ExperimentOptions sample = new ExperimentOptions();

  @Option(names = "--method", description = "certified, or robust, which gets no signs.")
  private Method method = Method.CERTIFIED;

  @Option(names = "--settle", description = "Leave no factor borderline.")
  private boolean settle;

  @Override
  public void run() {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "Model",
            "Runs",
            "False alarms",
            "Misses",
            "Power",
            "Any error",
            "Wrong end of an interval",
            "Gave up");
    for (Experiment experiment : experiments()) {
      Experiment.Figures figures =
          experiment
              .under(method)
              .with(options -> options.withSettle(settle))
              .measure(sample.studies(), sample.seed());
      Outcome outcome = figures.outcome();
      table.row(
          experiment.name(),
          outcome.runs().format(0),
          outcome.falsePositives().format(3),
          figures.misses().format(3),
          outcome.power().format(3),
          outcome.anyError().format(3),
          figures.wrongEnd().format(3),
          Integer.toString(figures.unfinished()));
    }
  }

  private static List<Experiment> experiments() {
    Case normal = with(Spread.normal(SIGMA));
    Case quiet = with(Spread.normal(1));
    return List.of(
        Experiment.of("Normal noise", normal),
        Experiment.of("Little noise, σ = 0.3", with(Spread.normal(0.3))),
        Experiment.of("t(3) noise", with(new Spread(Noise.HEAVY, SIGMA, 0, 0))),
        Experiment.of("Interactions", normal.withInteractions(2, true)),
        Experiment.of("σ = 1 + 0.6 · \\|mean\\|", with(new Spread(Noise.NORMAL, 1, 0.6, 0))),
        Experiment.of("σ = 1 or 10, by an interaction", quiet).adding(ErrorsCommand::switched),
        Experiment.of("Common random numbers", with(new Spread(Noise.NORMAL, 15, 0, 0.8))),
        Experiment.of("The same, random effects, interactions", quiet.withInteractions(0.3, true))
            .withCommonSeeds()
            .adding(randomEffects(Noise.NORMAL)),
        Experiment.of("Every sign `?`", normal).withFactors(f -> f.withSign(Sign.UNKNOWN)),
        Experiment.of("Two responses", Case.of(Spread.normal(SIGMA), mean(1), mean(-1))),
        Experiment.of("`batch_size = 16`", normal).with(options -> options.withBatchSize(16)),
        Experiment.of("`familywise = true`", normal).with(options -> options.withFamilywise(true)),
        Experiment.of("Skewed noise", with(new Spread(Noise.SKEWED, SIGMA, 0, 0))),
        Experiment.of("Skewed noise that grows", with(new Spread(Noise.SKEWED, 1, 0.6, 0))),
        Experiment.of("Skewed random effects", quiet)
            .withCommonSeeds()
            .adding(randomEffects(Noise.SKEWED)),
        Experiment.of("Third order, of the three", normal)
            .adding(run -> 2 * level(run, SMALL) * level(run, BORDERLINE) * level(run, LARGE)),
        Experiment.of("Third order, with two idle factors", normal)
            .adding(
                run ->
                    (level(run, SMALL) - level(run, BORDERLINE)) * level(run, 8) * level(run, 9)));
  }

  private static Case with(Spread spread) {
    return Case.of(spread, mean(1));
  }

  private static Polynomial mean(int signOfLarge) {
    double[] main = new double[FACTORS];
    main[SMALL] = 2;
    main[BORDERLINE] = 4;
    main[LARGE] = 10 * signOfLarge;
    return Polynomial.of(main);
  }

  private static double level(Run run, int factor) {
    return run.scenario().coded(factor);
  }

  /** Noise that a mirror does not even out: it is there only when two factors agree. */
  private static double switched(Run run) {
    return level(run, SMALL) == level(run, BORDERLINE)
        ? Math.sqrt(99) * new SplittableRandom(31L * run.hashCode()).nextGaussian()
        : 0;
  }

  /** Effects that vary with the seed, as they do in a real model under common random numbers. */
  private static ToDoubleFunction<Run> randomEffects(Noise noise) {
    return run -> {
      SplittableRandom random = new SplittableRandom(run.seed());
      return 3 * noise.draw(random) * level(run, SMALL)
          + 3 * noise.draw(random) * level(run, BORDERLINE)
          + 8 * noise.draw(random) * level(run, LARGE);
    };
  }
}
