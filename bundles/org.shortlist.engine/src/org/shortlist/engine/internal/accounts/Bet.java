// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.accounts;

/**
 * A bet that an observation will lie above a line. Its gain is an odd, non-decreasing function of
 * the excess and never reaches -1, so it cannot pay on average when the observation is symmetric
 * about a point at or below the line. The proof needs nothing else of it.
 *
 * @param slope the gain for each unit of excess
 * @param stake the largest gain or loss, as a share of the wealth
 */
public record Bet(double slope, double stake) {
  /** No bet. */
  public static final Bet NONE = new Bet(0, 0);

  public Bet {
    if (!(slope >= 0 && Double.isFinite(slope) && stake >= 0 && stake < 1)) {
      throw new IllegalArgumentException("Not a fair bet: slope " + slope + ", stake " + stake);
    }
  }

  /** What the wealth is multiplied by. */
  public double payoff(double excess) {
    return 1 + Math.max(-stake, Math.min(stake, slope * excess));
  }
}
