// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Compares methods on a polynomial model that the command line describes. */
@Command(
    name = "study",
    description = {
      "Compares methods on a model of your own.",
      "Effects and thresholds are in the papers' coding: half the change from low to high."
    },
    showDefaultValues = true,
    sortOptions = false)
final class PolynomialCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--method",
      split = ",",
      defaultValue = "replicated-sb,cheng,csb-x,msb",
      description = "The methods to compare.")
  private List<Method> methods = List.of();

  @Option(names = "--factors", description = "The number of factors.")
  private int factors = 100;

  @Option(
      names = "--effect",
      split = ",",
      required = true,
      paramLabel = "FACTOR=BETA",
      description = "Main effects, with factors numbered from 1.")
  private Map<Integer, Double> effects = new LinkedHashMap<>();

  @Option(names = "--rest", description = "The main effect of every other factor.")
  private double rest;

  @Option(names = "--interactions", description = "Standard deviation of all interactions.")
  private double interactions;

  @Option(names = "--squares", description = "Draw quadratic terms as well.")
  private boolean squares;

  @Option(names = "--noise", description = "${COMPLETION-CANDIDATES}.")
  private Noise noise = Noise.NORMAL;

  @Option(names = "--sigma", description = "Standard deviation of the noise; 0 for none.")
  private double sigma = 1;

  @Option(names = "--relative", description = "What each unit of |mean| adds to sigma.")
  private double relative;

  @Option(names = "--common", description = "Share of variance that a common seed cancels.")
  private double common;

  @Option(names = "--ignore-below", description = "An effect up to this is unimportant.")
  private double ignoreBelow = 2;

  @Option(names = "--must-find", description = "An effect from this must be found.")
  private double mustFind = 4;

  @Option(names = "--alpha", description = "The false-positive rate allowed.")
  private double alpha = 0.05;

  @Option(names = "--power", description = "The power required.")
  private double power = 0.9;

  @Option(names = "--initial-replications", description = "Default: the method's own.")
  private @Nullable Integer initialReplications;

  @Option(names = "--mirror", arity = "1", description = "Default: the method's own.")
  private @Nullable Boolean mirror;

  @Option(names = "--levels", description = "2 or 3.")
  private int levels = 2;

  @Option(names = "--halving", description = "Split in the middle.")
  private boolean halving;

  @Option(names = "--studies", description = "How many studies for each method.")
  private int studies = 1000;

  @Option(names = "--seed", description = "The source of all seeds.")
  private long seed = 1;

  @Override
  public void run() {
    try {
      compare(subject(), methods.stream().map(this::options).toList());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private void compare(Case subject, List<MethodOptions> candidates) {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "Method",
            "Runs",
            "Power, worst factor",
            "False positives, worst factor",
            "Studies with any error");
    for (MethodOptions options : candidates) {
      Outcome outcome = Outcome.of(subject, options, studies, seed);
      table.row(
          options.method().id(),
          outcome.runs().format(1),
          outcome.power().format(3),
          outcome.falsePositives().format(3),
          outcome.anyError().format(3));
    }
  }

  private Case subject() {
    if (factors < 1 || studies < 1) {
      throw new IllegalArgumentException("--factors and --studies must be at least 1.");
    }
    double[] main = new double[factors];
    Arrays.fill(main, rest);
    effects.forEach(
        (number, beta) -> {
          if (number < 1 || number > factors) {
            throw new IllegalArgumentException("Factors are numbered from 1 to " + factors + ".");
          }
          main[number - 1] = beta;
        });
    return Case.of(new Spread(noise, sigma, relative, common), Polynomial.of(main))
        .withThresholds(ignoreBelow, mustFind)
        .withInteractions(interactions, squares);
  }

  private MethodOptions options(Method method) {
    MethodOptions options =
        MethodOptions.of(method)
            .withAlpha(alpha)
            .withPower(power)
            .withLevels(levels)
            .withHalving(halving);
    Integer initial = initialReplications;
    Boolean mirrored = mirror;
    options = initial == null ? options : options.withInitialReplications(initial);
    return mirrored == null ? options : options.withMirror(mirrored);
  }
}
