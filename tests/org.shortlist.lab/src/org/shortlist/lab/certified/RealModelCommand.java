// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.Mean;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares methods on a real model. Runs go through a journal, so a second call costs nothing. */
@Command(
    name = "model",
    description = "Screens a study under many seeds with each method.",
    showDefaultValues = true)
final class RealModelCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path study = Path.of("");

  @Option(names = "--important", split = ",", required = true, description = "The right answer.")
  private Set<String> important = Set.of();

  @Option(
      names = "--method",
      split = ",",
      defaultValue = "csb-x,certified",
      description = "The methods to compare.")
  private List<Method> methods = List.of();

  @Option(names = "--seeds", description = "How many seeds.")
  private int seeds = 30;

  @Option(names = "--first-seed", description = "The first of them.")
  private int firstSeed = 1;

  @Option(names = "--out", description = "The folder for the journals.")
  private Path out = Path.of("target", "lab");

  @Override
  public Integer call() {
    if (seeds < 1) {
      throw new ParameterException(spec.commandLine(), "--seeds must be at least 1.");
    }
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "Method",
            "Runs",
            "Most runs",
            "Exactly right",
            "Factors missed",
            "False alarms");
    try {
      for (Method method : methods) {
        compare(table, method);
      }
      return 0;
    } catch (InputException | ModelException e) {
      spec.commandLine().getErr().println(e.getMessage());
      return 1;
    }
  }

  private void compare(MarkdownTable table, Method method) throws InputException, ModelException {
    SummaryStatistics runs = new SummaryStatistics();
    int right = 0;
    long missed = 0;
    long falseAlarms = 0;
    for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
      Snapshot result = screen(method, seed);
      Set<String> found =
          result.important().stream()
              .map(finding -> finding.factor().name())
              .collect(Collectors.toSet());
      runs.addValue(result.runs());
      right += found.equals(important) ? 1 : 0;
      missed += important.stream().filter(name -> !found.contains(name)).count();
      falseAlarms += found.stream().filter(name -> !important.contains(name)).count();
    }
    table.row(
        method.id(),
        Mean.of(runs).format(0),
        Mean.exact(runs.getMax()).format(0),
        right + " of " + seeds,
        Long.toString(missed),
        Long.toString(falseAlarms));
  }

  private Snapshot screen(Method method, int seed) throws InputException, ModelException {
    Session session =
        Studies.open(
            study,
            Studies.connectorsOnClassPath(),
            SessionOptions.DEFAULT.withSeed(seed).withOutputFolder(out.resolve("seed-" + seed)));
    Problem given = session.study().problem();
    Screening screening =
        Screening.of(
            new Problem(
                given.factors(),
                given.responses(),
                given.options().withMethod(method),
                given.randomness(),
                seed));
    for (List<Run> runs = screening.needed(); !runs.isEmpty(); runs = screening.needed()) {
      Map<Run, double[]> outputs = session.measure(runs);
      if (!outputs.keySet().containsAll(runs)) {
        throw new ModelException(session.progress().message());
      }
      runs.forEach(run -> screening.answer(run, outputs.get(run)));
    }
    return screening.snapshot();
  }
}
