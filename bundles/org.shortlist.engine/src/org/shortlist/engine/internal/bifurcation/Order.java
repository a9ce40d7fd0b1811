// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.Comparator;

/** Which open group comes next. Roots are always tested first, so that every factor has a limit. */
public enum Order {
  /** The largest effect, so that the upper limit falls fastest (Bettonvil and Kleijnen 1997). */
  LARGEST_EFFECT,
  /** The most factors (Cheng 1997). */
  MOST_FACTORS,
  /** A group's first part, to its end, before its second (Wan, Ankenman and Nelson 2010). */
  DEPTH_FIRST;

  /** A total order of groups that do not overlap. */
  Comparator<Node> comparator() {
    Comparator<Node> rootsFirst =
        (a, b) -> Boolean.compare(a.isTested() || a.depth() > 0, b.isTested() || b.depth() > 0);
    Comparator<Node> order =
        switch (this) {
          case LARGEST_EFFECT ->
              rootsFirst.thenComparingDouble(
                  node -> node.isTested() ? -node.weight() : Double.NEGATIVE_INFINITY);
          case MOST_FACTORS -> rootsFirst.thenComparingInt(node -> -node.size());
          case DEPTH_FIRST -> rootsFirst;
        };
    return order.thenComparingInt(Node::from);
  }
}
