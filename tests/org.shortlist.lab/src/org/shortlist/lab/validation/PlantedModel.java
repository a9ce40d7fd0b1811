// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Sign;

/**
 * A model of factors from -1 to 1 with four large effects, small ones, and perhaps one that a
 * search cannot see. Effects are in units of {@code ignore_below}, and {@code must_find} is 2.
 *
 * <p>Every effect bends, by up to half its size and all the same way. The first two large factors
 * interact, and each small one does with the first, by up to a tenth of its effect.
 */
public final class PlantedModel {
  private static final int LARGE = 4;
  private static final double LEAST_LARGE = 5;
  private static final double MOST_LARGE = 15;
  private static final double MOST_BEND = 0.5;
  private static final double MOST_INTERACTION = 0.1;

  /** The height of x³ - x from its trough to its crest. */
  private static final double RISE_OF_A_WAVE = 4 / Math.sqrt(27);

  private final double[] effects;
  private final double[] bends;
  private final double[] interactions;
  private final int[] large;
  private final int first;
  private final int second;
  private final Hidden hidden;
  private final double size;
  private final double place;

  /** The effects besides the large ones. */
  public enum Small {
    NONE,
    /** A fifth of the factors, each up to {@code ignore_below}. */
    SOME,
    /** Every factor, with half of {@code ignore_below}. */
    HALF,
    /** Every factor, each up to {@code ignore_below}. */
    UNEVEN
  }

  /** What is planted. */
  public enum Hidden {
    NOTHING,
    /** Two neighbours with opposite effects and one stated sign. */
    CANCELLED,
    /** A parabola. */
    CURVE,
    /** A cubic that is level at both ends and the centre. */
    WAVE,
    /** Two periods of a sine. */
    SINE,
    /** A smooth hump off the centre, half as wide as the range at its foot. */
    BUMP,
    /** A step up and a step down, a quarter of the range apart. */
    STEPS,
    /** A product with a large factor. */
    WITH_LARGE,
    /** A product of two otherwise idle factors. */
    PAIR,
    /** A product of two such factors and a large one. */
    TRIPLE,
    /** A plain effect, planted after the search as if that had missed it. */
    LONE;

    /** Whether it is a curve that is zero at both ends, so that no search can tell which. */
    boolean isCurve() {
      return compareTo(CURVE) >= 0 && compareTo(STEPS) <= 0;
    }
  }

  /** Draws a model, whose hidden factors each change the output by {@code size}. */
  public PlantedModel(int factors, Small small, Hidden hidden, double size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    this.hidden = hidden;
    this.size = size;
    this.first = 2 * random.nextInt(factors / 2);
    int[] others =
        random
            .ints(0, factors)
            .filter(row -> row / 2 != first / 2)
            .distinct()
            .limit(LARGE + 1)
            .toArray();
    this.large = IntStream.of(others).limit(LARGE).toArray();
    this.second = hidden == Hidden.PAIR || hidden == Hidden.TRIPLE ? others[LARGE] : first + 1;
    this.effects = new double[factors];
    this.bends = new double[factors];
    this.interactions = new double[factors];
    for (int row = 0; row < factors; row++) {
      effects[row] =
          switch (small) {
            case NONE -> 0;
            case SOME -> random.nextInt(5) == 0 ? random.nextDouble() : 0;
            case HALF -> 0.5;
            case UNEVEN -> random.nextDouble();
          };
      interactions[row] = effects[row] * random.nextDouble(-MOST_INTERACTION, MOST_INTERACTION);
    }
    for (int row : large) {
      effects[row] = random.nextDouble(LEAST_LARGE, MOST_LARGE);
    }
    interactions[large[1]] = LEAST_LARGE;
    for (int row : hiddenRows()) {
      effects[row] = 0;
      interactions[row] = 0;
    }
    for (int row = 0; row < factors; row++) {
      bends[row] = effects[row] * random.nextDouble(MOST_BEND) / 2;
      effects[row] *= random.nextBoolean() ? 1 : -1;
    }
    this.place = random.nextDouble(-0.5, 0.5);
  }

  /** The factors, with their true signs or with none. A hidden one has {@code +}. */
  public List<Factor> factors(boolean signed) {
    List<Factor> factors = new ArrayList<>();
    for (int row = 0; row < effects.length; row++) {
      Sign sign = effects[row] < 0 ? Sign.MINUS : Sign.PLUS;
      factors.add(Factor.of("x" + row, -1, 1).withSign(signed ? sign : Sign.UNKNOWN));
    }
    return factors;
  }

  /** The factors that matter only through what is planted. */
  public List<Integer> hiddenRows() {
    return switch (hidden) {
      case NOTHING -> List.of();
      case CURVE, WAVE, SINE, BUMP, STEPS, WITH_LARGE, LONE -> List.of(first);
      case CANCELLED, PAIR, TRIPLE -> List.of(first, second);
    };
  }

  /** The large factors. */
  public List<Integer> largeRows() {
    return IntStream.of(large).boxed().toList();
  }

  /** The output, without noise. */
  public double at(IntToDoubleFunction level) {
    double lead = level.applyAsDouble(large[0]);
    double sum = 0;
    for (int row = 0; row < effects.length; row++) {
      double x = level.applyAsDouble(row);
      sum += (effects[row] + interactions[row] * lead) * x / 2 + bends[row] * x * x;
    }
    double x = level.applyAsDouble(first);
    double y = level.applyAsDouble(second);
    return sum
        + size
            * switch (hidden) {
              case NOTHING -> 0;
              case CANCELLED -> (x - y) / 2;
              case CURVE -> x * x - 1;
              case WAVE -> (x * x * x - x) / RISE_OF_A_WAVE;
              case SINE -> Math.sin(2 * Math.PI * x) / 2;
              case BUMP ->
                  Math.abs(x - place) < 0.5 ? Math.pow(Math.cos(Math.PI * (x - place)), 2) : 0;
              case STEPS -> Math.abs(x - place) < 0.25 ? 1 : 0;
              case TRIPLE -> x * y * lead / 2;
              case WITH_LARGE -> x * lead / 2;
              case PAIR -> x * y / 2;
              case LONE -> x / 2;
            };
  }
}
