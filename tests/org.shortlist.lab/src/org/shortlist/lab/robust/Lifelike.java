// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;

/**
 * A made-up model with the habits of real ones: a long tail of effects with either sign,
 * interactions among the larger, a kink that few corners reach, and perhaps effects that vary with
 * the seed. Its thresholds are 1 and 2, and its average effects are known exactly.
 */
public final class Lifelike {
  /** The interactions are a sum of so many products of two, and of three, weighted sums. */
  private static final int PRODUCTS = 4;

  /** A factor's part in the interactions grows as this power of its effect. */
  private static final double HEREDITY = 0.75;

  /** The kink lies so many standard deviations out. */
  private static final double KINK = 1.5;

  private final double[] effects;
  private final List<double[]> sums = new ArrayList<>();
  private final double[] seedEffects;
  private final double pairs;
  private final double triples;
  private final double kink;
  private final double noise;
  private final Randomness randomness;

  private Lifelike(SplittableRandom random) {
    int factors = (int) between(random, 30, 400);
    double largest = between(random, 3, 25);
    double decay = random.nextDouble(0.75, 1.6);
    double shoulder = between(random, 1, 6);
    effects = new double[factors];
    int[] rows = random.ints(0, factors).distinct().limit(factors).toArray();
    for (int rank = 0; rank < factors; rank++) {
      double size =
          largest / Math.pow(1 + rank / shoulder, decay) * Math.exp(-rank * 4.0 / factors);
      effects[rows[rank]] = (random.nextBoolean() ? size : -size) * random.nextDouble(0.8, 1.2);
    }
    // The factors of one product are disjoint, so that it adds nothing to any average effect.
    for (int product = 0; product < 2 * PRODUCTS + 1; product++) {
      int order = product < PRODUCTS || product == 2 * PRODUCTS ? 2 : 3;
      int[] parts = random.ints(factors, 0, order).toArray();
      IntStream.range(0, order).forEach(part -> sums.add(weights(random, parts, part)));
    }
    double size = Math.sqrt(Arrays.stream(effects).map(effect -> effect * effect).sum());
    pairs = size * between(random, 0.04, 0.4) / 2;
    triples = pairs * between(random, 0.1, 0.5);
    kink = random.nextInt(3) == 0 ? 2 * pairs : 0;
    int kind = random.nextInt(5);
    randomness =
        kind < 3 ? Randomness.NONE : kind == 3 ? Randomness.COMMON : Randomness.INDEPENDENT;
    noise = kind < 3 ? 0 : between(random, 0.2, 1.5);
    double variation = randomness == Randomness.COMMON ? between(random, 0.05, 0.3) : 0;
    seedEffects = Arrays.stream(effects).map(effect -> effect * variation).toArray();
  }

  /** Of length 1, over the factors of one part. */
  private double[] weights(SplittableRandom random, int[] parts, int part) {
    double[] weights = new double[effects.length];
    Arrays.setAll(
        weights,
        i ->
            parts[i] == part
                ? Math.pow(Math.abs(effects[i]), HEREDITY) * random.nextGaussian()
                : 0);
    double length = Math.sqrt(Arrays.stream(weights).map(weight -> weight * weight).sum());
    return Arrays.stream(weights).map(weight -> weight == 0 ? 0 : weight / length).toArray();
  }

  private static double between(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** Draws a model of 30 to 400 factors, to be screened with no signs. */
  public static KnownModel draw(long seed) {
    Lifelike model = new Lifelike(new SplittableRandom(seed));
    return new KnownModel(model.problem(seed), model::outputs, model.effects);
  }

  private Problem problem(long seed) {
    List<Factor> factors =
        IntStream.range(0, effects.length)
            .mapToObj(row -> Factor.of("x" + (row + 1), -1, 1).withSign(Sign.UNKNOWN))
            .toList();
    return new Problem(
        factors, List.of(Response.of("y", 1)), MethodOptions.of(Method.ROBUST), randomness, seed);
  }

  private double[] outputs(Run run) {
    double[] levels = new double[effects.length];
    Arrays.setAll(levels, run.scenario()::coded);
    double[] values = sums.stream().mapToDouble(weights -> dot(weights, levels)).toArray();
    double output = dot(effects, levels) / 2;
    for (int product = 0; product < PRODUCTS; product++) {
      int three = 2 * PRODUCTS + 3 * product;
      output += pairs / Math.sqrt(PRODUCTS) * values[2 * product] * values[2 * product + 1];
      output +=
          triples / Math.sqrt(PRODUCTS) * values[three] * values[three + 1] * values[three + 2];
    }
    // An even function of all levels has no average effect either.
    output += kink * Math.max(0, Math.abs(values[5 * PRODUCTS] + values[5 * PRODUCTS + 1]) - KINK);
    if (randomness == Randomness.COMMON) {
      SplittableRandom shared = new SplittableRandom(run.seed());
      output += 4 * noise * shared.nextGaussian();
      for (int row = 0; row < levels.length; row++) {
        output += seedEffects[row] * shared.nextGaussian() * levels[row] / 2;
      }
    }
    long own = ((long) run.scenario().hashCode() << Integer.SIZE) | run.seed();
    double share = randomness == Randomness.COMMON ? 0.5 : 1;
    return new double[] {output + share * noise * new SplittableRandom(own).nextGaussian()};
  }

  private static double dot(double[] weights, double[] levels) {
    double sum = 0;
    for (int i = 0; i < levels.length; i++) {
      sum += weights[i] * levels[i];
    }
    return sum;
  }
}
