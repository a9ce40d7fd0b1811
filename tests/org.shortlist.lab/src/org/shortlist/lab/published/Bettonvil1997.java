// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;
import org.shortlist.lab.published.Figure.Kind;

/** Bettonvil and Kleijnen 1997: the method {@code sb}. */
public final class Bettonvil1997 {
  private static final int FACTORS = 1024;
  private static final MethodOptions PLAIN = MethodOptions.of(Method.SB).withMirror(false);

  private Bettonvil1997() {}

  /** Figures 1 and 2, and Tables 3 to 5. */
  public static List<Figure> figures(int studies, long seed) {
    Case example = noiseless(Polynomial.sparse(128, 1, 68, 113, 120));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.exact(
            "Figure 1: runs without and with mirrors",
            Kind.COUNT,
            new double[] {16, 30},
            runs(example, PLAIN),
            runs(example, PLAIN.withMirror(true))));
    figures.addAll(fallingLimit());
    figures.add(
        Figure.exact(
            "Table 3: runs for 0 to 8 important factors, spread",
            Kind.COUNT,
            new double[] {2, 12, 21, 29, 37, 44, 51, 58, 65},
            runsByCount(i -> Integer.reverse(i) >>> Integer.numberOfLeadingZeros(FACTORS - 1))));
    figures.add(
        Figure.exact(
            "Table 4: the same, clustered",
            Kind.COUNT,
            new double[] {2, 12, 12, 13, 13, 15, 15, 16, 16},
            runsByCount(i -> i)));
    figures.add(
        new Figure(
            "Table 5: mean runs for p = 0.0001, 0.001, 0.01, 0.1",
            Kind.MEAN,
            new double[] {3.0, 11.4, 70.5, 374.2},
            meanRuns(0.0001, 4 * studies, seed),
            meanRuns(0.001, 4 * studies, seed),
            meanRuns(0.01, studies, seed),
            meanRuns(0.1, studies, seed)));
    return figures;
  }

  /** The paper's own coefficients are only drawn, so Cheng's printed copy stands in for them. */
  private static List<Figure> fallingLimit() {
    Snapshot early = chengsModelAfter(13);
    Snapshot late = chengsModelAfter(17);
    return List.of(
        Figure.exact(
            "Figure 2: factors found after 13 runs",
            Kind.COUNT,
            new double[] {17, 20},
            found(early)),
        Figure.exact(
            "Figure 2: factors found after 17 runs",
            Kind.COUNT,
            new double[] {14, 17, 18, 20, 21, 22, 23, 24},
            found(late)),
        Figure.exact(
            "Figure 2: upper limit after 13 and 17 runs †",
            Kind.VALUE,
            new double[] {218.3, 138.4},
            limit(early),
            limit(late)));
  }

  private static Snapshot chengsModelAfter(int runs) {
    Case subject = noiseless(Cheng1997.polynomial());
    Screening search = Screening.of(subject.problem(PLAIN, 1));
    while (search.runs() < runs) {
      Run run = search.needed().get(0);
      search.answer(run, subject.model(1).apply(run));
    }
    return search.snapshot();
  }

  private static double[] found(Snapshot result) {
    return Outcome.found(result).stream().mapToDouble(Integer::doubleValue).toArray();
  }

  private static double limit(Snapshot result) {
    return result.limits().get(result.limits().size() - 1).values().get(0);
  }

  private static double[] runsByCount(IntUnaryOperator place) {
    return IntStream.rangeClosed(0, 8)
        .mapToObj(count -> IntStream.range(0, count).map(i -> place.applyAsInt(i) + 1).toArray())
        .mapToDouble(numbers -> runs(noiseless(Polynomial.sparse(FACTORS, 1, numbers)), PLAIN))
        .toArray();
  }

  private static Mean meanRuns(double chance, int studies, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SummaryStatistics runs = new SummaryStatistics();
    double[] main = new double[FACTORS];
    Problem problem = noiseless(Polynomial.of(main)).problem(PLAIN, seed);
    for (int study = 0; study < studies; study++) {
      Arrays.setAll(main, i -> random.nextDouble() < chance ? 1 : 0);
      runs.addValue(Screening.of(problem).finish(noiseless(Polynomial.of(main)).model(1)).runs());
    }
    return Mean.of(runs);
  }

  private static int runs(Case subject, MethodOptions options) {
    return Screening.of(subject.problem(options, 1)).finish(subject.model(1)).runs();
  }

  private static Case noiseless(Polynomial mean) {
    return Case.of(Spread.NONE, mean).withThresholds(0, 0);
  }
}
