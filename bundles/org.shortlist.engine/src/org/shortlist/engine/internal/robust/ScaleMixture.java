// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.Arrays;

/**
 * The prior of a kind of term: zero, or normal at one of a ladder of scales. The weights are learnt
 * from the terms themselves, so it fits a few large effects among zeros as well as a long tail. How
 * often the user's signs are right is learnt too.
 */
final class ScaleMixture {
  private static final int MOST_RUNGS = 16;

  /** A draw against a hinted sign is repeated at most this often. */
  private static final int MOST_REDRAWS = 4;

  private final RobustPolicy.Prior policy;
  private final double[] variances = new double[MOST_RUNGS];
  private final double[] weights = new double[MOST_RUNGS];
  private final double[] counts = new double[MOST_RUNGS];
  private final double[] chances = new double[MOST_RUNGS];
  private final double[] narrowed = new double[MOST_RUNGS];
  private int rungs;
  private int firstActive;
  private double rightSigns;
  private double agreeing;
  private double hinted;

  /** A prior for about so many terms. */
  ScaleMixture(RobustPolicy.Prior policy, int terms) {
    this.policy = policy;
    rightSigns = policy.rightSigns();
    // At first, each rung holds half as many terms as the one below.
    Arrays.setAll(weights, rung -> Math.scalb(1.0, -rung) + policy.rungCount() / terms);
  }

  /**
   * Places the ladder.
   *
   * @param unit the size of an effect that must be found
   * @param largest the size that no term is likely to exceed
   */
  void span(double unit, double largest) {
    double scale = policy.lowestRung() * unit;
    firstActive = MOST_RUNGS;
    for (rungs = 1; rungs < MOST_RUNGS; rungs++, scale *= policy.rungRatio()) {
      boolean last = rungs == MOST_RUNGS - 1 || scale >= Math.max(unit, largest);
      variances[rungs] = last ? Math.max(scale * scale, largest * largest) : scale * scale;
      firstActive =
          scale >= policy.activeRung() * unit ? Math.min(firstActive, rungs) : firstActive;
      if (last) {
        rungs++;
        return;
      }
    }
  }

  /**
   * Draws a term anew, and counts its moments.
   *
   * @param pull its precision times its least-squares value, given the other terms
   */
  double draw(Term term, double pull, SamplerDraws dice) {
    double total = weigh(term, pull);
    double first = 0;

    double active = 0;
    double left = dice.uniform();
    int chosen = 0;
    for (int rung = 0; rung < rungs; rung++) {
      double chance = chances[rung] / total;
      first += chance * pull * narrowed[rung];
      active += rung >= firstActive ? chance : 0;
      counts[rung] += chance;
      chosen = left >= 0 ? rung : chosen;
      left -= chance;
    }
    double variance = 0;
    for (int rung = 0; rung < rungs; rung++) {
      double offset = pull * narrowed[rung] - first;
      variance += chances[rung] / total * (offset * offset + narrowed[rung]);
    }
    term.count(first, variance);
    term.active = active;
    double draw = 0;
    for (int attempt = 0; chosen > 0 && attempt < MOST_REDRAWS; attempt++) {
      draw = pull * narrowed[chosen] + Math.sqrt(narrowed[chosen]) * dice.normal();
      if (term.hint * draw >= 0 || dice.uniform() * rightSigns < 1 - rightSigns) {
        break;
      }
    }
    if (term.hint != 0 && chosen >= firstActive) {
      hinted++;
      agreeing += term.hint * draw > 0 ? 1 : 0;
    }
    return draw;
  }

  /** Fills in each rung's posterior variance and odds, and gives the sum of the odds. */
  private double weigh(Term term, double pull) {
    double widest = variances[rungs - 1];
    // The exponents are relative to the widest rung's, in a form that keeps their digits.
    double scale = pull * pull / (2 * (1 + widest * term.precision));
    double total = 0;
    for (int rung = 0; rung < rungs; rung++) {
      double shrink = 1 / (1 + variances[rung] * term.precision);
      narrowed[rung] = variances[rung] * shrink;
      double odds =
          weights[rung]
              * Math.sqrt(shrink)
              * SamplerDraws.exp(scale * shrink * (variances[rung] - widest));
      if (term.hint != 0 && odds > 0) {
        double agrees = SamplerDraws.below(term.hint * pull * Math.sqrt(narrowed[rung]));
        odds *= 2 * (rightSigns * agrees + (1 - rightSigns) * (1 - agrees));
      }
      chances[rung] = rung >= firstActive ? odds * term.favour : odds;
      total += chances[rung];
    }
    return total;
  }

  /** Learns from the draws of one sweep. */
  void learn() {
    for (int rung = 0; rung < MOST_RUNGS; rung++) {
      weights[rung] = counts[rung] + (rung == 0 ? policy.zeroCount() : policy.rungCount());
      counts[rung] = 0;
    }
    double share =
        (agreeing + policy.rightSigns() * policy.signCount()) / (hinted + policy.signCount());
    rightSigns = Math.max(0.5, share);
    agreeing = 0;
    hinted = 0;
  }
}
