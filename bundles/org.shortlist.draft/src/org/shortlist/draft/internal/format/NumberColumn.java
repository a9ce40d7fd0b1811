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
  private boolean fractions;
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
    fractions |= !number.isWhole();
    largest = Math.max(largest, Math.abs(number.value().doubleValue()));
  }

  /** How many numbers the file has here. */
  public int size() {
    return size;
  }

  /** Whether any is written with a point or an exponent. */
  public boolean hasFractions() {
    return fractions;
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
