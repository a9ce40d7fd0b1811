// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

/**
 * The change in a response from low to high, in the response's units. {@link Snapshot#guarantee}
 * says how far its interval can be trusted.
 *
 * @param estimate the best estimate; NaN for a factor that was measured only together with others
 * @param lower the lower end of its interval; may be infinite
 * @param upper the upper end of its interval; may be infinite
 */
public record Effect(double estimate, double lower, double upper) {
  /** Nothing has been measured. */
  public static final Effect UNKNOWN =
      new Effect(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** An effect measured without noise. */
  public static Effect exact(double value) {
    return new Effect(value, value, value);
  }

  /** Whether there is an estimate, and not just bounds. */
  public boolean isEstimated() {
    return !Double.isNaN(estimate);
  }

  /** The same effect seen from high to low. */
  public Effect negated() {
    return new Effect(0.0 - estimate, 0.0 - upper, 0.0 - lower);
  }
}
