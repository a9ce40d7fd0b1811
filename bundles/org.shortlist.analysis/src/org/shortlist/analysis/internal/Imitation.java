// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.shortlist.engine.Factor;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodOption;
import org.shortlist.engine.internal.method.MethodTrait;

/**
 * Made-up models on which methods are compared, in units of {@code ignore_below}. Signs and places
 * are random, and only a method that needs the signs is told them.
 *
 * <p>A search costs about k·log(K/k) runs for k of K factors, and noise adds runs in proportion to
 * its variance. So a large or noisy problem is screened in miniature, and its runs are scaled up.
 *
 * @param factors K
 * @param important k
 * @param mustFind the smallest of the k effects
 * @param pilot the noise
 * @param study whose error rates and kind of seeds are kept
 */
record Imitation(int factors, int important, double mustFind, Pilot pilot, Problem study) {
  /** The largest effect, as a multiple of {@code must_find}. The usual shares give this. */
  private static final double LARGEST = 5;

  /**
   * The i-th largest effect of a long tail falls as i to this power. Those below {@code
   * ignore_below} then add up to two to four times that, as a root sum of squares, like those of
   * real models.
   */
  private static final double TAIL = -1.5;

  /** A miniature has at least so many factors, and so many important ones. */
  private static final double FEWEST_FACTORS = 100;

  private static final double FEWEST_IMPORTANT = 8;

  /** Beyond this many, idle factors are left out, which saves only steps of the logarithm. */
  private static final int MOST_FACTORS = 1_000;

  /** A miniature's noise is at most this many times the gap between the thresholds. */
  private static final double LOUDEST = 2.5;

  /** Studies are repeated up to so often, while their runs times factors stay within the work. */
  private static final int STUDIES = 10;

  private static final long WORK = 150_000;

  /** A miniature is given up at this many runs. */
  private static final int MOST_RUNS = 3_000;

  /** What the factors that do not matter are like. */
  enum Rest {
    /** They have no effect. */
    IDLE,
    /** Their effects fall off slowly. */
    LONG_TAIL,
    /** The same, and half of each effect comes from interactions of three factors. */
    ENTANGLED
  }

  /** The standard deviation of the change from all low to all high, if signs are random. */
  double typicalChange() {
    return Math.sqrt(
        sizes(factors, important, Rest.LONG_TAIL).stream().mapToDouble(size -> size * size).sum());
  }

  /** The mean runs of a method. Every method meets the same models. */
  double runs(MethodDescriptor method, Rest rest) {
    double shrink = Math.max(1, Math.min(factors / FEWEST_FACTORS, important / FEWEST_IMPORTANT));
    double quieten = Math.max(shrink, Math.pow(pilot.noise() / (LOUDEST * (mustFind - 1)), 2));
    int large = (int) Math.round(important / shrink);
    int size = (int) Math.min(MOST_FACTORS, Math.round(factors / shrink));
    double depth =
        size < MOST_FACTORS
            ? 1
            : Math.log((double) factors / important) / Math.log((double) size / large);
    List<Double> sizes = sizes(size, large, rest);
    long runs = 0;
    int studies = 0;
    while (studies < STUDIES && runs * size < WORK) {
      runs +=
          screen(method, sizes, rest, pilot.times(1 / Math.sqrt(quieten)), new Random(studies++));
    }
    return depth * quieten * runs / studies;
  }

  private List<Double> sizes(int size, int large, Rest rest) {
    List<Double> sizes = new ArrayList<>();
    for (int rank = 1; rank <= size; rank++) {
      if (rank <= large) {
        sizes.add(mustFind * Math.pow(LARGEST, 1 - (rank - 1.0) / Math.max(1, large - 1)));
      } else {
        sizes.add(rest == Rest.IDLE ? 0 : mustFind * Math.pow((double) rank / large, TAIL));
      }
    }
    return sizes;
  }

  private int screen(
      MethodDescriptor method, List<Double> sizes, Rest rest, Pilot noise, Random random) {
    List<Double> shuffled = new ArrayList<>(sizes);
    Collections.shuffle(shuffled, random);
    double[] halves =
        shuffled.stream()
            .mapToDouble(size -> random.nextBoolean() ? size / 2 : -size / 2)
            .toArray();
    double variance = sizes.stream().mapToDouble(size -> size * size / 4).sum();
    long large = sizes.stream().filter(size -> size >= mustFind).count();
    double perEffect = noise.effectNoise((int) large) / 2;
    Screening screening = Screening.of(problem(method, halves, random.nextLong()));
    while (screening.runs() < MOST_RUNS && !screening.needed().isEmpty()) {
      for (Run run : screening.needed()) {
        SplittableRandom ofSeed = new SplittableRandom(run.seed());
        double error = noise.nearNoise() * random.nextGaussian();
        double sum = 0;
        for (int row = 0; row < halves.length; row++) {
          sum += halves[row] * run.scenario().coded(row);
          if (2 * Math.abs(halves[row]) >= mustFind) {
            error += perEffect * ofSeed.nextGaussian() * run.scenario().coded(row);
          }
        }
        double mean = rest == Rest.ENTANGLED ? (sum + sum * sum * sum / (3 * variance)) / 2 : sum;
        screening.answer(run, mean + error);
      }
    }
    return screening.runs();
  }

  private Problem problem(MethodDescriptor method, double[] effects, long seed) {
    List<Factor> inputs = new ArrayList<>();
    for (double effect : effects) {
      Sign right = effect < 0 ? Sign.MINUS : Sign.PLUS;
      inputs.add(
          Factor.of("x" + inputs.size(), 0, 1)
              .withSign(method.has(MethodTrait.NEEDS_SIGNS) ? right : Sign.UNKNOWN));
    }
    MethodOptions options = study.options();
    MethodOptions kept =
        MethodOptions.of(method.method())
            .withAlpha(options.alpha())
            .withPower(options.power())
            .withFamilywise(options.familywise() && method.takes(MethodOption.FAMILYWISE))
            .withSettle(options.settle());
    return new Problem(
        inputs, List.of(new Response("y", 1, mustFind)), kept, study.randomness(), seed);
  }
}
