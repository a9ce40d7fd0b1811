// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.List;
import org.shortlist.engine.internal.EngineMessages;

/**
 * Which scenarios measure a group. <em>Point</em> k has the factors before place k on, and point -k
 * has them off. The others are at the opposite level, or with three levels at their centre. A
 * group's effect is the difference between the weighted outputs at its two <em>cuts</em>.
 *
 * @param mirrored whether each point's mirror is run too, which cancels two-factor interactions
 * @param threeLevels whether the other factors stay at their centre (Wan, Ankenman and Nelson 2010)
 */
public record Design(boolean mirrored, boolean threeLevels) {
  /** The points of a cut, weighted so that effects come out as full changes from off to on. */
  List<Term> terms(int cut, int factors) {
    if (!mirrored) {
      return List.of(new Term(cut, threeLevels ? 2 : 1));
    }
    if (threeLevels) {
      // The centre is its own mirror and cancels, so it is never run.
      return cut == 0 ? List.of() : List.of(new Term(cut, 1), new Term(-cut, -1));
    }
    int mirror = cut == 0 || cut == factors ? factors - cut : -cut;
    return List.of(new Term(cut, 0.5), new Term(mirror, -0.5));
  }

  /** The model that the design takes for granted, as the end of a sentence. */
  String assumptions() {
    if (mirrored) {
      return EngineMessages.get("design.mirrored");
    }
    return EngineMessages.get(threeLevels ? "design.threeLevels" : "design.plain");
  }

  record Term(int point, double weight) {}
}
