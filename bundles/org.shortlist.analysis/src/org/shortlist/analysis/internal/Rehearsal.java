// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;

/**
 * Forecasts the runs for a random model by screening imitations of it with the study's own method.
 * An imitation is linear, with the pilot's noise. Its important factors share four fifths of the
 * pilot's change, each at least {@code must_find}; the others share the rest, each at most half of
 * {@code ignore_below}.
 */
final class Rehearsal {
  /** An imitation is given up at this many runs. */
  static final int MAX_RUNS = 50_000;

  private static final int STUDIES = 20;
  private static final long WORK_PER_CASE = 20_000_000;

  /** What a run takes besides its factors, as a number of factors. */
  private static final int WORK_OF_A_RUN = 500;

  private static final double IMPORTANT_SHARE = 0.8;

  private final Problem problem;
  private final List<Integer> axis;
  private final List<Pilot> pilots;
  private final int important;
  private final Random random;

  Rehearsal(Problem problem, List<Integer> axis, List<Pilot> pilots, int important) {
    this.problem = problem;
    this.axis = axis;
    this.pilots = pilots;
    this.important = important;
    this.random = new Random(problem.seed());
  }

  Forecast forecast() {
    double clustered = meanRuns(() -> axis.subList(0, important));
    double scattered =
        meanRuns(
            () -> {
              List<Integer> shuffled = new ArrayList<>(axis);
              Collections.shuffle(shuffled, random);
              return shuffled.subList(0, important);
            });
    double spread =
        meanRuns(
            () ->
                IntStream.range(0, important)
                    .mapToObj(i -> axis.get((int) ((long) i * axis.size() / important)))
                    .toList());
    return new Forecast(Math.min(clustered, scattered), scattered, Math.max(spread, scattered));
  }

  /** Large or noisy problems get fewer studies, so that planning stays quick. */
  private double meanRuns(Supplier<List<Integer>> importantRows) {
    long runs = 0;
    int studies = 0;
    while (studies < STUDIES && runs * (axis.size() + WORK_OF_A_RUN) < WORK_PER_CASE) {
      runs += screen(importantRows.get());
      studies++;
    }
    return (double) runs / studies;
  }

  private double[][] effects(List<Integer> importantRows) {
    double[][] effects = new double[pilots.size()][problem.factors().size()];
    for (int r = 0; r < effects.length; r++) {
      Response response = problem.responses().get(r);
      double change = Math.abs(pilots.get(r).change());
      double large =
          Math.max(response.mustFind(), IMPORTANT_SHARE * change / Math.max(1, important));
      double small =
          Math.min(
              response.ignoreBelow() / 2,
              Math.max(0, change - important * large) / Math.max(1, axis.size() - important));
      for (int row : axis) {
        effects[r][row] = small * Extremes.direction(problem, row, r);
      }
      for (int row : importantRows) {
        effects[r][row] = large * Extremes.direction(problem, row, r);
      }
    }
    return effects;
  }

  private int screen(List<Integer> importantRows) {
    double[][] effects = effects(importantRows);
    long salt = random.nextLong();
    Screening screening =
        Screening.of(
            new Problem(
                problem.factors(),
                problem.responses().stream().map(one -> one.withLogarithm(false)).toList(),
                problem.options(),
                problem.randomness(),
                random.nextLong()));
    while (screening.runs() < MAX_RUNS && !screening.needed().isEmpty()) {
      for (Run run : List.copyOf(screening.needed())) {
        double[] outputs = new double[effects.length];
        SplittableRandom ofSeed = new SplittableRandom(salt + run.seed());
        for (int r = 0; r < outputs.length; r++) {
          outputs[r] = pilots.get(r).nearNoise() * random.nextGaussian();
          for (int row : importantRows) {
            outputs[r] +=
                pilots.get(r).effectNoise(important)
                    * ofSeed.nextGaussian()
                    * run.scenario().coded(row)
                    / 2;
          }
          for (int row = 0; row < effects[r].length; row++) {
            outputs[r] += effects[r][row] * run.scenario().coded(row) / 2;
          }
        }
        screening.answer(run, outputs);
      }
    }
    return screening.runs();
  }
}
