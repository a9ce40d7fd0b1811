// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.Mean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs, errors and the intervals' coverage on sparse and lifelike models, with no signs. */
@Command(
    name = "runs",
    description = "Prints the runs and errors of a study, and how often intervals hold.",
    showDefaultValues = true)
final class CostsCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--studies", description = "How many studies for each row.")
  private int studies = 100;

  @Option(names = "--seed", description = "The source of all seeds.")
  private long seed = 2000;

  @Override
  public void run() {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "Model",
            "Runs",
            "Misses",
            "False alarms",
            "Borderline",
            "Intervals that hold",
            "Of effects over Δ0");
    for (SparseCase sparse : SparseCase.LISTED) {
      measure(table, sparse.name(), sparse::draw);
    }
    measure(table, "Lifelike models", Lifelike::draw);
  }

  private void measure(MarkdownTable table, String name, LongFunction<KnownModel> models) {
    List<SummaryStatistics> figures = Stream.generate(SummaryStatistics::new).limit(6).toList();
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int study = 0; study < studies; study++) {
      KnownModel known = models.apply(seeds.nextLong());
      Snapshot result = known.screen();
      figures.get(0).addValue(result.runs());
      figures.get(1).addValue(known.large(result, Verdict.UNIMPORTANT));
      figures.get(2).addValue(known.falseAlarms(result));
      figures.get(3).addValue(result.count(Verdict.UNDECIDED));
      for (int row = 0; row < known.effects().length; row++) {
        Effect effect = result.findings().get(row).effects().get(0);
        double truth = known.effects()[row];
        int holds = effect.lower() <= truth && truth <= effect.upper() ? 1 : 0;
        figures.get(4).addValue(holds);
        if (Math.abs(truth) > result.responses().get(0).ignoreBelow()) {
          figures.get(5).addValue(holds);
        }
      }
    }
    Stream<String> means = figures.stream().skip(1).map(one -> Mean.exact(one.getMean()).format(2));
    table.row(
        Stream.concat(Stream.of(name, Mean.of(figures.get(0)).format(0)), means)
            .toArray(String[]::new));
  }
}
