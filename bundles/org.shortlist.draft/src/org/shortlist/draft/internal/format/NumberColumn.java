// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The numbers that stand under the same keys, in whatever row or item: a table's column, or the
 * width of every transistor. They are judged, and can be chosen, together.
 */
public final class NumberColumn {
  private final @Nullable NumberColumn parent;
  private final String word;
  private @Nullable Map<String, NumberColumn> children;
  private int size;
  private int fractions;
  private boolean allOnes = true;
  private boolean rising = true;
  private double last = Double.NEGATIVE_INFINITY;
  private double largest;

  NumberColumn(@Nullable NumberColumn parent, String word) {
    this.parent = parent;
    this.word = word;
  }

  NumberColumn within(String key) {
    Map<String, NumberColumn> known = children;
    if (known == null) {
      known = new HashMap<>();
      children = known;
    }
    return known.computeIfAbsent(key, name -> new NumberColumn(this, name));
  }

  void grow() {
    size++;
  }

  void observe(InputNumber number) {
    fractions += number.isWhole() ? 0 : 1;
    double value = number.value().doubleValue();
    allOnes &= value == 1;
    rising &= value > last;
    last = value;
    largest = Math.max(largest, Math.abs(value));
  }

  /** How many numbers the file has here. */
  public int size() {
    return size;
  }

  /** Whether any is written with a point or an exponent. */
  public boolean hasFractions() {
    return fractions > 0;
  }

  /** Whether most are. */
  public boolean isMostlyFractions() {
    return 2 * fractions > size;
  }

  /** Whether every one is 1. */
  public boolean isAllOnes() {
    return allOnes;
  }

  /** Whether there are several, each above the one before. */
  public boolean isRising() {
    return rising && size > 1;
  }

  /** The largest magnitude. */
  public double largest() {
    return largest;
  }

  /** The keys, from the outermost, with a slash between them. */
  public String path() {
    NumberColumn above = parent;
    String start = above == null ? "" : above.path();
    return start.isEmpty() ? word : start + "/" + word;
  }
}
