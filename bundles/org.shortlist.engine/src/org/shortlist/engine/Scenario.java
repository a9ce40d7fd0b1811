// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import static org.shortlist.engine.internal.SplitMix.mix;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A level for every factor, by row of the factor table: -1 is {@code low}, +1 is {@code high}, 0
 * the centre. Signs play no part here. {@link Factor#levelAt} turns a coded level into the value
 * for the model. Immutable; with two levels it takes one bit for each factor.
 */
public final class Scenario {
  private static final double[] NO_VALUES = {};
  private static final BitSet NO_FACTORS = new BitSet(0);

  private final int size;
  private final BitSet high;
  private final BitSet centre;
  private final double[] values;
  private final long fingerprint;

  private Scenario(int size, BitSet high, BitSet centre, double[] values) {
    this.size = size;
    this.high = high;
    this.centre = centre;
    this.values = values;
    long hash = hash(hash(size, high.toLongArray()), centre.toLongArray());
    for (double value : values) {
      hash = mix(hash + Double.doubleToLongBits(value));
    }
    this.fingerprint = hash;
  }

  /**
   * The given rows high, and the others low.
   *
   * @param size the number of factors
   * @throws IllegalArgumentException if a row is not below that
   */
  public static Scenario of(int size, BitSet high) {
    return of(size, high, NO_FACTORS);
  }

  /**
   * Some rows high, some at their centre, and the others low.
   *
   * @param size the number of factors
   * @throws IllegalArgumentException if a row is not below that, or is in both sets
   */
  public static Scenario of(int size, BitSet high, BitSet centre) {
    if (high.length() > size || centre.length() > size || high.intersects(centre)) {
      throw new IllegalArgumentException("Each of the " + size + " factors must have one level");
    }
    return new Scenario(
        size,
        (BitSet) high.clone(),
        centre.isEmpty() ? NO_FACTORS : (BitSet) centre.clone(),
        NO_VALUES);
  }

  /**
   * Any coded levels, one for each factor.
   *
   * @throws IllegalArgumentException if one is not finite
   */
  public static Scenario of(double... coded) {
    BitSet high = new BitSet();
    BitSet centre = new BitSet();
    boolean between = false;
    for (int i = 0; i < coded.length; i++) {
      if (!Double.isFinite(coded[i])) {
        throw new IllegalArgumentException("The coded level of row " + i + " is " + coded[i]);
      }
      high.set(i, coded[i] == 1);
      centre.set(i, coded[i] == 0);
      between |= coded[i] != 0 && Math.abs(coded[i]) != 1;
    }
    // Adding zero turns -0.0 into 0.0, so that equal scenarios have equal bits.
    return new Scenario(
        coded.length,
        high,
        centre,
        between ? Arrays.stream(coded).map(x -> x + 0.0).toArray() : NO_VALUES);
  }

  /** The number of factors. */
  public int size() {
    return size;
  }

  /** The coded level of the factor in a row, counted from 0 and below {@link #size()}. */
  public double coded(int factor) {
    if (values.length > 0) {
      return values[factor];
    }
    return high.get(factor) ? 1 : centre.get(factor) ? 0 : -1;
  }

  /** The rows at their high level, as a copy. */
  public BitSet high() {
    return (BitSet) high.clone();
  }

  /** The rows at their centre, as a copy. */
  public BitSet centre() {
    return (BitSet) centre.clone();
  }

  /** Whether some factor is at none of low, centre and high. */
  public boolean hasOtherLevels() {
    return values.length > 0;
  }

  long fingerprint() {
    return fingerprint;
  }

  private static long hash(long start, long[] words) {
    long hash = mix(start);
    for (long word : words) {
      hash = mix(hash + word);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Scenario that
            && fingerprint == that.fingerprint
            && size == that.size
            && high.equals(that.high)
            && centre.equals(that.centre)
            && Arrays.equals(values, that.values));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  @Override
  public String toString() {
    return hasOtherLevels()
        ? Arrays.toString(values)
        : "high " + high + (centre.isEmpty() ? "" : ", centre " + centre);
  }
}
