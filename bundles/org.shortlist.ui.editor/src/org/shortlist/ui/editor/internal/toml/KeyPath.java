// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.shortlist.study.internal.draft.Toml;

/**
 * The way from the top of a TOML document to a value.
 *
 * @param steps a {@code String} for each key, and an {@code Integer} for each place in an array
 */
public record KeyPath(List<Object> steps) {
  /** The document itself. */
  public static final KeyPath ROOT = new KeyPath(List.of());

  /** Copies the list. */
  public KeyPath {
    steps = List.copyOf(steps);
  }

  /** The path of these keys and places. */
  public static KeyPath of(Object... steps) {
    return new KeyPath(List.of(steps));
  }

  /** One step further. */
  public KeyPath then(Object step) {
    List<Object> longer = new ArrayList<>(steps);
    longer.add(step);
    return new KeyPath(longer);
  }

  int size() {
    return steps.size();
  }

  KeyPath first(int count) {
    return new KeyPath(steps.subList(0, count));
  }

  /** One step back. */
  public KeyPath parent() {
    return first(size() - 1);
  }

  boolean startsWith(KeyPath other) {
    return size() >= other.size() && first(other.size()).equals(other);
  }

  /** The keys from a step on, as TOML spells them. A header names no places, so none are spelt. */
  String spelledFrom(int step) {
    return steps.subList(step, size()).stream()
        .filter(String.class::isInstance)
        .map(key -> Toml.key(key.toString()))
        .collect(Collectors.joining("."));
  }
}
