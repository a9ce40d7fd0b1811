// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

/**
 * What the policy expects of a cell's effect before any run, in units of Δ1: most likely next to
 * nothing, or else of any size, and seldom against its sign. It is a mixture of normals.
 */
final class Prior {
  /** The mean of the smallest component that is not next to nothing. Each other is twice one. */
  private static final double SMALLEST = 0.125;

  /** How the weight changes with each doubling, up to Δ1 and beyond it. */
  private static final double RISE = 1.33;

  private static final double FALL = 0.48;

  /** A component's standard deviation, as a share of its mean. */
  private static final double SPREAD = 0.335;

  /** The standard deviation of an effect that is next to nothing. */
  private static final double SPIKE = 0.019;

  /** The odds of an effect against its sign. */
  private static final double AGAINST = 0.015;

  private final double[] sizes;
  private final double[] weights;

  /** A prior that reaches beyond the largest difference seen. */
  Prior(double largest) {
    int count = Math.max(6, 2 + Math.getExponent(largest / SMALLEST));
    sizes = new double[count];
    weights = new double[count];
    double total = 0;
    for (int k = 0; k < count; k++) {
      sizes[k] = Math.scalb(SMALLEST, k);
      weights[k] = k == 0 ? 1 : weights[k - 1] * (sizes[k] <= 1 ? RISE : FALL);
      total += weights[k];
    }
    for (int k = 0; k < count; k++) {
      weights[k] /= total;
    }
  }

  /**
   * The prior times a normal likelihood.
   *
   * @param share the prior chance that the effect is not next to nothing
   * @param direction the effect's known sign, or 0
   */
  Moments given(double estimate, double variance, double share, int direction) {
    Mixture mixture = new Mixture(estimate, variance);
    mixture.add(1 - share, 0, SPIKE);
    double quiet = mixture.mass;
    for (int k = 0; k < sizes.length; k++) {
      double weight = share * weights[k] * (direction == 0 ? 0.5 : 1);
      mixture.add(direction < 0 ? AGAINST * weight : weight, sizes[k], SPREAD * sizes[k]);
      mixture.add(direction > 0 ? AGAINST * weight : weight, -sizes[k], SPREAD * sizes[k]);
    }
    if (!(mixture.mass > 0)) {
      return new Moments(estimate, variance, 1);
    }
    double shift = mixture.first / mixture.mass;
    double least = 1 / (1 / variance + 1 / (SPIKE * SPIKE));
    return new Moments(
        estimate + shift,
        Math.max(least / 2, mixture.second / mixture.mass - shift * shift),
        1 - quiet / mixture.mass);
  }

  /**
   * A posterior.
   *
   * @param active the chance that the effect is not next to nothing
   */
  record Moments(double mean, double variance, double active) {}

  /** Sums the components' masses and their moments about the estimate. */
  private static final class Mixture {

    /** The squared distance, in standard deviations, from which a component counts for nothing. */
    private static final double FAR = 60;

    private final double estimate;
    private final double variance;
    private double mass;
    private double first;
    private double second;

    Mixture(double estimate, double variance) {
      this.estimate = estimate;
      this.variance = variance;
    }

    /** Nearly exp(-square / 2), in plain arithmetic. */
    private static double bell(double square) {
      double power = 1 + square / 64;
      for (int i = 0; i < 5; i++) {
        power *= power;
      }
      return 1 / power;
    }

    void add(double weight, double centre, double deviation) {
      double precision = 1 / (variance + deviation * deviation);
      double distance = centre - estimate;
      double square = distance * distance * precision;
      if (square < FAR) {
        double part = weight * Math.sqrt(precision) * bell(square);
        double pull = variance * precision;
        mass += part;
        first += part * pull * distance;
        second += part * pull * (pull * distance * distance + deviation * deviation);
      }
    }
  }
}
