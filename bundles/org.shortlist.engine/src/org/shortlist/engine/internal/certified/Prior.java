package org.shortlist.engine.internal.certified;

/**
 * What the policy expects of a cell's effect before any run, in units of Δ1: most likely next to
 * nothing, or else of any size, and seldom against its sign. It is a mixture of normals.
 */
final class Prior {
  private static final double SMALLEST = 0.125;

  private final double[] sizes;
  private final double[] weights;
  private final double spread = 0.35;
  private final double against = 0.01;
  private final double spike = 0.02;

  /** A prior that reaches beyond the largest difference seen. */
  Prior(double largest) {
    int count = Math.max(6, 2 + Math.getExponent(largest / SMALLEST));
    sizes = new double[count];
    weights = new double[count];
    double total = 0;
    double small = 0.7;
    double large = 0.7;
    for (int k = 0; k < count; k++) {
      sizes[k] = Math.scalb(SMALLEST, k);
      weights[k] = k == 0 ? 1 : weights[k - 1] * (sizes[k] <= 1 ? 1 / small : large);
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
    mixture.add(1 - share, 0, spike);
    double quiet = mixture.mass;
    for (int k = 0; k < sizes.length; k++) {
      double weight = share * weights[k] * (direction == 0 ? 0.5 : 1);
      mixture.add(direction < 0 ? against * weight : weight, sizes[k], spread * sizes[k]);
      mixture.add(direction > 0 ? against * weight : weight, -sizes[k], spread * sizes[k]);
    }
    if (!(mixture.mass > 0)) {
      return new Moments(estimate, variance, 1);
    }
    double shift = mixture.first / mixture.mass;
    return new Moments(
        estimate + shift, mixture.second / mixture.mass - shift * shift, 1 - quiet / mixture.mass);
  }

  /**
   * A posterior.
   *
   * @param active the chance that the effect is not next to nothing
   */
  record Moments(double mean, double variance, double active) {}

  /** Sums the components' masses and their moments about the estimate. */
  private static final class Mixture {
    private static final double FAR = 40;

    private final double estimate;
    private final double variance;
    private double mass;
    private double first;
    private double second;

    Mixture(double estimate, double variance) {
      this.estimate = estimate;
      this.variance = variance;
    }

    void add(double weight, double centre, double deviation) {
      double precision = 1 / (variance + deviation * deviation);
      double distance = centre - estimate;
      double square = distance * distance * precision;
      if (square < FAR) {
        double part = weight * Math.sqrt(precision) * StrictMath.exp(-square / 2);
        double pull = variance * precision;
        mass += part;
        first += part * pull * distance;
        second += part * pull * (pull * distance * distance + deviation * deviation);
      }
    }
  }
}
