// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.accounts;

/**
 * Rough normal quantiles for sizing bets. They use {@link StrictMath} alone, so a journal replays
 * to the same runs on every JVM and with every version of the libraries.
 */
public final class Normal {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private Normal() {}

  /** Φ⁻¹(p) to within 0.003, for 0 &lt; p &lt; 1 (Abramowitz and Stegun, 26.2.22). */
  public static double quantile(double p) {
    double tail = Math.max(Double.MIN_NORMAL, Math.min(p, 1 - p));
    double t = Math.sqrt(-2 * StrictMath.log(tail));
    double z = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
    return p < 0.5 ? -z : z;
  }

  /** φ(z) / p at z = Φ⁻¹(p). */
  public static double hazard(double p) {
    double z = quantile(p);
    return z < -5 ? -z : StrictMath.exp(-z * z / 2) / (ROOT_TWO_PI * p);
  }
}
