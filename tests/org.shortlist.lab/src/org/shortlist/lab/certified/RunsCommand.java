// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.lab.Case;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Noise;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The runs of certified beside those of CSB-X, on ten cases after the published ones. */
@Command(
    name = "runs",
    description = "Prints each method's runs on ten cases, and their geometric mean.",
    showDefaultValues = true)
final class RunsCommand implements Runnable {
  /** What Wan, Ankenman and Nelson's noisy cases need of CSB-X to be at its best. */
  private static final int NOISY_INITIAL_REPLICATIONS = 25;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ExperimentOptions sample = new ExperimentOptions();

  @Option(
      names = "--method",
      split = ",",
      defaultValue = "csb-x,certified",
      description = "The methods to compare.")
  private List<Method> methods = List.of();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Method method : methods) {

      MarkdownTable table = new MarkdownTable(out, method.id(), "Runs", "Power", "False alarms");
      double logs = 0;
      List<Experiment> cases = cases();
      for (Experiment experiment : cases) {
        Case subject = experiment.subject();
        MethodOptions options = MethodOptions.of(method);
        if (method == Method.CSB_X && subject.spread().relative() > 0) {
          options = options.withInitialReplications(NOISY_INITIAL_REPLICATIONS);
        }
        Outcome outcome = Outcome.of(subject, options, sample.studies(), sample.seed());
        logs += Math.log(outcome.runs().value());
        table.row(
            experiment.name(),
            outcome.runs().format(1),
            outcome.power().format(3),
            outcome.falsePositives().format(3));
      }
      table.row("Geometric mean", Mean.exact(Math.exp(logs / cases.size())).format(1), "", "");
      out.println();
    }
  }

  private static List<Experiment> cases() {
    double[] background = new double[200];
    Arrays.setAll(background, i -> i % 50 == 0 ? 5 : 0.1);
    double[] graded = new double[100];
    int[] numbers = {1, 10, 20, 30, 71, 81, 91, 100};
    for (int i = 0; i < numbers.length; i++) {
      graded[numbers[i] - 1] = 2 + Math.min(i, numbers.length - 1 - i);
    }
    return List.of(
        plain("K = 200, σ = 1, β = 5 at 1 to 4", 1, Polynomial.spaced(200, 5, 1, 4)),
        plain("K = 200, σ = 1, β = 5 at every 50th", 1, Polynomial.spaced(200, 5, 50, 4)),
        plain("K = 500, σ = 1, β = 5 at 1 to 10", 1, Polynomial.spaced(500, 5, 1, 10)),
        plain("K = 500, σ = 1, β = 5 at every 50th", 1, Polynomial.spaced(500, 5, 50, 10)),
        plain("K = 200, σ = 1, β = 5 at every 50th, the rest 0.1", 1, Polynomial.of(background)),
        plain(
            "K = 100, σ = 5, β = 5 at 1, 2, 99, 100", 5, Polynomial.sparse(100, 5, 1, 2, 99, 100)),
        plain("K = 100, σ = 10, eight β from 2 to 5", 10, Polynomial.of(graded)),
        plain("K = 256, σ = 5, β = 4 at every 64th", 5, Polynomial.spaced(256, 4, 64, 4)),
        wan("Wan's case 2", 2, 2, 2, 2, 2, 2, 2, 2, 2, 2),
        wan("Wan's case 3", 2, 2.44, 2.88, 3.32, 3.76, 4.2, 4.64, 5.08, 5.52, 6));
  }

  private static Experiment plain(String name, double deviation, Polynomial mean) {
    return Experiment.of(name, Case.of(Spread.normal(deviation), mean));
  }

  private static Experiment wan(String name, double... main) {
    return Experiment.of(
        name,
        Case.of(new Spread(Noise.NORMAL, 1, 1, 0), Polynomial.of(main)).withInteractions(2, false));
  }
}
