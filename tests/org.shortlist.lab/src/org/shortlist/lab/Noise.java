// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.SplittableRandom;

/** Shapes of noise, each with mean 0 and variance 1. */
public enum Noise {
  /** What the published tests assume. */
  NORMAL,
  /** Light tails. */
  UNIFORM,
  /** Heavy tails: Student's t with 3 degrees of freedom. */
  HEAVY,
  /** Exponential, as waiting times often are. */
  SKEWED;

  /** One value. */
  public double draw(SplittableRandom random) {
    return switch (this) {
      case NORMAL -> random.nextGaussian();
      case UNIFORM -> Math.sqrt(12) * (random.nextDouble() - 0.5);
      case HEAVY -> {
        double normal = random.nextGaussian();
        double chiSquared = 2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2);
        yield normal / Math.sqrt(chiSquared);
      }
      case SKEWED -> random.nextExponential() - 1;
    };
  }
}
