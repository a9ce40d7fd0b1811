// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Group;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.bifurcation.Bifurcation;
import org.shortlist.engine.internal.published.MethodRecipes;
import org.shortlist.engine.internal.published.Triangle;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Noise;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Simulator;
import org.shortlist.lab.Spread;
import org.shortlist.lab.published.Figure.Kind;

/** Wan, Ankenman and Nelson 2010: the methods {@code csb} and {@code csb-x}. */
public final class Wan2010 {
  /** The paper's design: three levels, and splits in the middle. */
  private static final MethodOptions CSB_X =
      MethodOptions.of(Method.CSB_X).withLevels(3).withHalving(true);

  /** The paper gives no N0 for Tables 2 and 3; Shi, Kleijnen and Liu (2014) report it as 25. */
  private static final int INITIAL_REPLICATIONS = 25;

  /** The standard deviation of the second-order terms, whose variance the paper gives as four. */
  private static final double TERMS = 2;

  /** The α and γ of Table 1's rows, after the first. */
  private static final double[] ALPHAS = {.05, .05, .05, .05, .05, .10, .15, .20, .25, .30};

  private static final double[] POWERS = {.90, .85, .80, .75, .70, .95, .95, .95, .95, .95};

  private Wan2010() {}

  /** Table 1: how long the test takes at Δ0 and at Δ1, beside the test with α = 1 - γ = 0.05. */
  public static List<Figure> table1() {
    return List.of(
        ratios(25, false, .76, .63, .53, .47, .41, .92, .88, .87, .86, .87),
        ratios(25, true, .92, .88, .87, .86, .88, .76, .63, .54, .47, .41),
        ratios(10, false, .74, .60, .51, .45, .39, .92, .88, .87, .88, .89),
        ratios(10, true, .91, .88, .87, .87, .89, .74, .60, .51, .45, .39));
  }

  private static Figure ratios(int initial, boolean atMustFind, double... printed) {
    double effect = atMustFind ? 4 : 2;
    double base = duration(0.05, 0.95, initial, effect);
    return Figure.exact(
        "Table 1: ratio " + (atMustFind ? 2 : 1) + ", N0 = " + initial,
        Kind.RATIO,
        printed,
        IntStream.range(0, ALPHAS.length)
            .mapToDouble(row -> duration(ALPHAS[row], POWERS[row], initial, effect) / base)
            .toArray());
  }

  private static double duration(double alpha, double power, int initial, double effect) {
    Triangle triangle = Triangle.of(alpha, 1 - power, initial).between(2, 4);
    return triangle.intercept() / (Math.abs(effect - triangle.drift()) + triangle.slope());
  }

  /** Table 2: ten factors with interactions, which CSB-X withstands and CSB does not. */
  public static List<Figure> table2(int studies, long seed) {
    MethodOptions csb = CSB_X.withMethod(Method.CSB);
    Trials trials = new Trials("Table 2", studies, seed);
    trials.add(1, csb, 1_781, .01, .07, .09, .12, .15, .13, .16, .17, .15, .17);
    trials.add(1, CSB_X, 971, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    trials.add(2, csb, 6_106, .14, .25, .30, .28, .32, .27, .27, .28, .28, .32);
    trials.add(2, CSB_X, 21_408, 0, .03, .04, .03, .04, .03, .05, .04, .04, .04);
    trials.add(3, csb, 10_464, .17, .33, .39, .40, .44, .40, .43, .50, .46, .46);
    trials.add(3, CSB_X, 19_773, 0, .10, .34, .62, .84, .95, .98, 1, 1, 1);
    return trials.figures();
  }

  /** Table 3: case 3 with looser error rates. */
  public static List<Figure> table3(int studies, long seed) {
    Trials trials = new Trials("Table 3", studies, seed);
    trials.add(3, rates(.05, .80), 17_307, 0, .07, .27, .46, .71, .86, .95, .98, .99, 1);
    trials.add(3, rates(.05, .70), 15_216, 0, .05, .20, .41, .60, .78, .91, .97, .98, .99);
    trials.add(3, rates(.15, .90), 12_757, .01, .26, .51, .72, .86, .93, .97, .99, 1, 1);
    trials.add(3, rates(.30, .90), 8_458, .10, .45, .63, .79, .88, .93, .97, .99, .99, 1);
    trials.add(3, rates(.30, .70), 4_238, .04, .28, .47, .56, .65, .77, .84, .88, .90, .94);
    return trials.figures();
  }

  private static MethodOptions rates(double alpha, double power) {
    return CSB_X.withAlpha(alpha).withPower(power);
  }

  /** Table 4: 200 and 500 factors, of which 2% are important. */
  public static List<Figure> table4(int studies, long seed) {
    return List.of(
        new Figure(
            "Table 4: runs for K = 200 and 500, each clustered and spread",
            Kind.MEAN,
            new double[] {111, 310, 186, 754},
            largeCase(200, 1, studies, seed),
            largeCase(200, 50, studies, seed),
            largeCase(500, 1, studies, seed),
            largeCase(500, 50, studies, seed)));
  }

  private static Mean largeCase(int factors, int spacing, int studies, long seed) {
    Case subject = Case.of(Spread.normal(1), Polynomial.spaced(factors, 5, spacing, factors / 50));
    return measure(subject, CSB_X, studies, seed).runs();
  }

  /** Many studies, each with its own second-order terms, and their runs as the paper counts. */
  private static Measured measure(Case subject, MethodOptions options, int studies, long seed) {
    Outcome outcome = new Outcome(subject);
    SummaryStatistics runs = new SummaryStatistics();
    SplittableRandom random = new SplittableRandom(seed);
    for (int study = 0; study < studies; study++) {
      Polynomial mean = subject.responses().get(0).withSymmetricTerms(TERMS, random);
      Snapshot result =
          asPublished(subject.problem(options, random.nextLong()))
              .finish(new Simulator(List.of(mean), subject.spread()));
      outcome.add(result);
      runs.addValue(result.runs() + centreRuns(result));
    }
    return new Measured(outcome, Mean.of(runs));
  }

  /**
   * The paper's CSB-X runs the centre and its mirror as often as the first group needs, as its
   * bound of 2·N0·(K + 1) runs shows. They cancel, so the product leaves them out.
   */
  private static int centreRuns(Snapshot result) {
    int replications =
        result.groups().stream()
            .filter(group -> group.spans().get(0).from() == 0)
            .mapToInt(Group::replications)
            .max()
            .orElse(0);
    return result.method() == Method.CSB_X ? 2 * replications : 0;
  }

  /** Case 1, 2 or 3 of section 5.1, before its second-order terms are drawn. */
  private static Case smallCase(int number) {
    double[] main = {2, 2.44, 2.88, 3.32, 3.76, 4.2, 4.64, 5.08, 5.52, 6};
    if (number < 3) {
      Arrays.fill(main, number == 1 ? 0 : 2);
    }
    return Case.of(new Spread(Noise.NORMAL, 1, 1, 0), Polynomial.of(main));
  }

  /**
   * Interactions make groups negative under CSB. The paper discards those, where the product would
   * search them for a wrong sign.
   */
  private static Screening asPublished(Problem problem) {
    return problem.options().method() == Method.CSB
        ? new Bifurcation(problem, MethodRecipes.of(problem, Method.CSB).discardingNegativeGroups())
        : Screening.of(problem);
  }

  private record Measured(Outcome outcome, Mean runs) {}

  private record Trials(String table, int studies, long seed, List<Figure> figures) {
    Trials(String table, int studies, long seed) {
      this(table, studies, seed, new ArrayList<>());
    }

    void add(int number, MethodOptions options, double runs, double... chances) {
      Measured measured =
          measure(
              smallCase(number),
              options.withInitialReplications(INITIAL_REPLICATIONS),
              studies,
              seed);
      String label =
          String.format(
              "%s, %s: ",
              table,
              options.alpha() == CSB_X.alpha() && options.power() == CSB_X.power()
                  ? "case " + number + ", " + options.method().id()
                  : "α = " + options.alpha() + ", γ = " + options.power());
      Mean[] shares =
          IntStream.range(0, chances.length)
              .mapToObj(measured.outcome()::shortlisted)
              .toArray(Mean[]::new);
      figures.add(new Figure(label + "called important", Kind.CHANCE, chances, shares));
      figures.add(Figure.of(label + "runs", Kind.MEAN, runs, measured.runs()));
    }
  }
}
