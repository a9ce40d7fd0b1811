package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;

/**
 * An interval for one factor's effect that holds whenever the search stops. For every value θ an
 * imagined account bets that the effect is above θ, on the pairs in which the factor stood alone.
 * The lower end is the largest θ whose account has reached 1; the upper end is its mirror image.
 */
final class Tally {
  private static final int HALVINGS = 40;

  private final double rate;
  private final List<Entry> entries = new ArrayList<>();

  /** A tally in which each end of the interval is wrong with at most this chance. */
  Tally(double rate) {
    this.rate = rate;
  }

  /**
   * The bet for the next observation, which makes the interval narrowest at the expected end.
   *
   * @param deviation the observation's standard deviation
   * @param horizon how many more observations are expected
   */
  Bet bet(double deviation, double horizon) {
    double pairs = entries.size() + Math.max(1, horizon);
    return new Bet(Math.sqrt(-2 * StrictMath.log(rate) / pairs) / deviation, 0.95);
  }

  /** Adds an observation, with a bet that was fixed before it. */
  void add(Bet bet, double observed) {
    entries.add(new Entry(bet, observed));
  }

  /** The interval, with an estimate that is moved into it if need be. */
  Effect around(double estimate) {
    double lower = end(1);
    double upper = -end(-1);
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
