// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

/**
 * How much noise a model adds to its mean: a standard deviation of {@code constant + relative ·
 * |mean|}.
 *
 * @param noise its shape
 * @param constant the standard deviation at a mean of zero
 * @param relative how it grows with the mean; Wan's cases have 1
 * @param common the share of its variance that depends on the seed alone, and so cancels under
 *     common random numbers
 */
public record Spread(Noise noise, double constant, double relative, double common) {
  /** A deterministic model. */
  public static final Spread NONE = normal(0);

  /** Checks the ranges. */
  public Spread {
    if (!(constant >= 0 && relative >= 0 && common >= 0 && common <= 1)) {
      throw new IllegalArgumentException(
          "Noise must not be negative, and its common share must be from 0 to 1.");
    }
  }

  /** Independent normal noise of one size everywhere. */
  public static Spread normal(double deviation) {
    return new Spread(Noise.NORMAL, deviation, 0, 0);
  }

  /** Whether there is no noise at all. */
  public boolean isNone() {
    return constant == 0 && relative == 0;
  }
}
