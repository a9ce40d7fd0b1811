// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.shortlist.engine.internal.SplitMix.mix;

/** Quick, rough draws and functions for the sampler, the same on every JVM. */
final class SamplerDraws {
  private static final int PARTS = 4;
  private static final int PART_BITS = Long.SIZE / PARTS;
  private static final int PART_RANGE = 1 << PART_BITS;

  /** A sum of n uniform numbers has a variance of n / 12. */
  private static final double TO_UNIT_VARIANCE = Math.sqrt(12.0 / PARTS);

  private static final int SQUARINGS = 8;

  /** The slope that brings the logistic curve nearest to the normal distribution. */
  private static final double LOGISTIC_SLOPE = 1.702;

  private long count;

  SamplerDraws(long seed) {
    count = mix(seed);
  }

  /** From 0 to below 1. */
  double uniform() {
    return (mix(count++) >>> 11) * 0x1p-53;
  }

  /** Nearly normal, with mean 0 and variance 1. */
  double normal() {
    long bits = mix(count++);
    long sum = 0;
    for (int part = 0; part < PARTS; part++) {
      sum += (bits >>> (part * PART_BITS)) & (PART_RANGE - 1);
    }
    return ((double) sum / PART_RANGE - PARTS / 2.0) * TO_UNIT_VARIANCE;
  }

  /** Nearly e^x, for x at most 0. */
  static double exp(double x) {
    double power = Math.max(0, 1 + x / (1 << SQUARINGS));
    if (power < 0.5) {
      return 0;
    }
    for (int i = 0; i < SQUARINGS; i++) {
      power *= power;
    }
    return power;
  }

  /** Nearly Φ(z). */
  static double below(double z) {
    double tail = 1 - 1 / (1 + exp(-LOGISTIC_SLOPE * Math.abs(z)));
    return z < 0 ? tail : 1 - tail;
  }
}
