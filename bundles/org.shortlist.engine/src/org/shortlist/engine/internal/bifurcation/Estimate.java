// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.shortlist.engine.Effect;

/**
 * An estimated effect.
 *
 * @param mean the estimate
 * @param error its standard error; 0 if it is exact
 * @param freedom the degrees of freedom of that error
 */
public record Estimate(double mean, double error, int freedom) {
  /** The one-sided level at which a diagnostic calls something clear. */
  public static final double CLEAR = 0.001;

  /** Beyond this, a t quantile changes by less than 0.1%, so the cache stays small. */
  private static final int MOST_FREEDOM = 3000;

  private static final Map<Tail, Double> QUANTILES = new ConcurrentHashMap<>();

  /** How far above or below the truth the mean lies with a given chance, by Student's t. */
  public double margin(double chance) {
    if (error == 0) {
      return 0;
    }
    Tail tail = new Tail(chance, Math.min(freedom, MOST_FREEDOM));
    return error * QUANTILES.computeIfAbsent(tail, Tail::quantile);
  }

  /** The mean with a margin on either side. */
  public Effect within(double margin) {
    return new Effect(mean, mean - margin, mean + margin);
  }

  private record Tail(double chance, int freedom) {
    Double quantile() {
      return -new TDistribution(null, freedom).inverseCumulativeProbability(chance);
    }
  }
}
