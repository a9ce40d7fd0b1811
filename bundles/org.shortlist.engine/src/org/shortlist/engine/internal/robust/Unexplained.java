// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.Arrays;
import org.shortlist.engine.Randomness;

/**
 * The variation that a forecast's terms cannot explain, by its source. Each source falls on the
 * columns of a layout in its own way, so their sizes tell which layout is quietest: a mirror is rid
 * of pairs, a held factor is quiet, and nothing is rid of noise.
 *
 * @param sizes each source's variance in the contrast of a single run
 * @param loudness each factor's share in the interactions, by place; they add up to 1
 */
record Unexplained(double[] sizes, double[] loudness) {
  /** Noise, jumps and terms of high order, which fall on all columns alike. */
  static final int NOISE = 0;

  /** Interactions of two factors, in proportion to their loudness. */
  static final int PAIRS = 1;

  /** Interactions of any two factors alike. */
  static final int ANY_PAIRS = 2;

  /** Interactions of three factors, in proportion to their loudness. */
  static final int TRIPLES = 3;

  /** How the effects vary from one common seed to the next. */
  static final int SEED_EFFECTS = 4;

  /** How the output as a whole does. */
  static final int SEED_LEVEL = 5;

  static final int SOURCES = 6;

  /** The sources' sizes relative to each other, for as long as the runs cannot tell them apart. */
  static double[] expectedShares(Randomness randomness, RobustPolicy.Forecasts policy) {
    double[] shares = new double[SOURCES];
    shares[PAIRS] = 1;
    shares[ANY_PAIRS] = policy.anyPairs();
    shares[TRIPLES] = policy.triples();
    shares[NOISE] = randomness == Randomness.NONE ? policy.jumps() : policy.noise();
    if (randomness == Randomness.COMMON) {
      shares[SEED_EFFECTS] = policy.seedEffects();
      shares[SEED_LEVEL] = policy.noise();
    }
    double sum = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  /** The share of each source that falls on each column. */
  static double[][] reach(BlockLayout layout, double[] loudness) {
    int size = layout.size();
    double[][] reach = new double[SOURCES][size];
    double[] loud = layout.totals(loudness);
    double[] any = new double[size];
    for (byte column : layout.columns()) {
      any[column] += 1.0 / loudness.length;
    }
    Arrays.fill(reach[NOISE], 1.0 / size);
    reach[PAIRS] = products(loud, loud);
    reach[ANY_PAIRS] = products(any, any);
    reach[TRIPLES] = products(reach[PAIRS], loud);
    reach[SEED_EFFECTS] = loud;
    reach[SEED_LEVEL][0] = 1;
    return reach;
  }

  /** The product of terms in two columns shows in their exclusive or. */
  private static double[] products(double[] first, double[] second) {
    double[] products = new double[first.length];
    for (int a = 0; a < first.length; a++) {
      for (int b = 0; b < second.length; b++) {
        products[a ^ b] += first[a] * second[b];
      }
    }
    return products;
  }

  /** The variance in each column of a layout. */
  double[] variances(BlockLayout layout) {
    double[][] reach = reach(layout, loudness);
    double[] variances = new double[layout.size()];
    for (int source = 0; source < SOURCES; source++) {
      for (int column = 0; column < variances.length; column++) {
        variances[column] += sizes[source] * reach[source][column];
      }
    }
    return variances;
  }

  /** About how much variance a factor brings to its column, among factors that are mostly held. */
  double broughtBy(int place) {
    return (2 * sizes[PAIRS] + 3 * sizes[TRIPLES] + sizes[SEED_EFFECTS]) * loudness[place]
        + 2 * sizes[ANY_PAIRS] / loudness.length;
  }
}
