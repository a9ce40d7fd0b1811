// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.accounts.Bet;

/**
 * An interval for one factor's effect that holds whenever the search stops. For every value θ an
 * imagined account bets that the effect is above θ, on the rounds in which the factor stood alone.
 * The lower end is the largest θ whose account has reached 1; the upper end is its mirror image.
 */
final class AnytimeInterval {

  /** The steps of the bisection that finds an end. */
  private static final int HALVINGS = 30;

  private static final double STAKE = 0.97;

  private final double rate;
  private final double evidence;
  private final List<Entry> entries = new ArrayList<>();

  /** A tally in which each end of the interval is wrong with at most this chance. */
  AnytimeInterval(double rate) {
    this.rate = rate;
    evidence = -2 * StrictMath.log(rate);
  }

  /**
   * Adds an observation, with the bet that makes the interval narrowest at the expected end. The
   * bet rests on two guesses that were made before the observation.
   *
   * @param deviation the observation's standard deviation
   * @param horizon how many more observations there will be
   */
  void add(double deviation, double horizon, double observed) {
    double count = entries.size() + Math.max(1, horizon);
    double slope = Math.sqrt(evidence / count) / deviation;
    entries.add(new Entry(new Bet(slope, STAKE), observed));
  }

  /** The interval, with an estimate that is moved into it if need be. */
  Effect around(double estimate) {
    double above = end(1);
    double below = -end(-1);
    // If one end is wrong, they can cross.
    double lower = Math.min(above, below);
    double upper = Math.max(above, below);
    return new Effect(Math.max(lower, Math.min(upper, estimate)), lower, upper);
  }

  /** The lower end for the observations times a sign. */
  private double end(int sign) {
    double rejected = Double.POSITIVE_INFINITY;
    double kept = Double.NEGATIVE_INFINITY;
    for (Entry entry : entries) {
      double reach = entry.bet().stake() / entry.bet().slope();
      rejected = Math.min(rejected, sign * entry.observed() - reach);
      kept = Math.max(kept, sign * entry.observed());
    }
    if (!rejects(sign, rejected)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (rejected + kept) / 2;
      if (rejects(sign, middle)) {
        rejected = middle;
      } else {
        kept = middle;
      }
    }
    return rejected;
  }

  private boolean rejects(int sign, double value) {
    double wealth = rate;
    for (int i = 0; i < entries.size() && wealth < 1; i++) {
      Entry entry = entries.get(i);
      wealth *= entry.bet().payoff(sign * entry.observed() - value);
    }
    return wealth >= 1;
  }

  private record Entry(Bet bet, double observed) {}
}
