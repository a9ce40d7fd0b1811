// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.List;

/**
 * Factors that were switched together: a node of the bifurcation tree.
 *
 * @param id its index in {@link Snapshot#groups()}; parents come first
 * @param parents the group that it was split from, or those that were merged into it; none for a
 *     root
 * @param depth its row in a drawing: 0 for a root, else deeper than every parent
 * @param spans its factors, as stretches of {@link Snapshot#axis()}; several only after a merge
 * @param state what has become of it
 * @param effects its factors' summed effect on each response, counted positive in the direction of
 *     their signs, so that a negative one shows a wrong sign; {@link Effect#UNKNOWN} until it is
 *     measured
 * @param formedAt how many runs had been made when it was formed
 * @param replications how many replications its effects rest on; for {@link Method#CERTIFIED},
 *     pairs of runs
 * @param evidence how near it is to a verdict, from -1 (unimportant) to 1 (important); NaN where
 *     the method has no such measure
 */
public record Group(
    int id,
    List<Integer> parents,
    int depth,
    List<Span> spans,
    State state,
    List<Effect> effects,
    int formedAt,
    int replications,
    double evidence) {
  /** Copies the lists. */
  public Group {
    parents = List.copyOf(parents);
    spans = List.copyOf(spans);
    effects = List.copyOf(effects);
  }

  /** How many factors it holds. */
  public int size() {
    return spans.stream().mapToInt(span -> span.to() - span.from()).sum();
  }

  /**
   * Neighbouring places, which are indices into {@link Snapshot#axis()}.
   *
   * @param from the first place
   * @param to one past the last place
   */
  public record Span(int from, int to) {}

  /** What has become of a group. */
  public enum State {
    /** It awaits runs or a split. */
    OPEN,
    /** It has been split. */
    SPLIT,
    /** It has been merged with others. */
    MERGED,
    /** It is a single factor that matters. */
    IMPORTANT,
    /** None of its factors matters. */
    UNIMPORTANT
  }
}
