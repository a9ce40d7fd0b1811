// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.accounts.Bet;
import org.shortlist.engine.internal.accounts.Certificate;
import org.shortlist.engine.internal.accounts.Normal;
import org.shortlist.engine.internal.accounts.Wager;

/**
 * Sizes the bets for one response. A search ends with its slowest factor, so there is little gain
 * in settling the others early. Each account therefore aims to reach 1 by a horizon with the
 * greatest chance. The way to do that is to hold wealth Φ(z), the chance that a test of fixed size
 * would reject at the horizon, which takes a bet of φ(z) / (Φ(z) √n) for each standard deviation
 * with n rounds left. Where the noise is small, it bets for fast growth instead.
 */
final class Bettor {
  private static final double MOST_STAKE = 0.97;

  /**
   * The standard deviations at which a small bet is clipped. Clipping sooner would save runs under
   * heavy tails. But it favours the quiet scenarios where variances are unequal, which breaks the
   * error rates, while a bet that is linear in the excess needs only the right mean.
   */
  private static final double WIDTH = 3;

  /** The stake on an untested forecast. With four full wins it still turns 0.05 into 1. */
  private static final double FIRST_STAKE = 0.37;

  /** By how many standard deviations an account should be expected to pass 1 at its horizon. */
  private static final double SAFETY = 1.1;

  /** The share of the gap by which an estimate must favour a verdict before a bet may bring it. */
  private static final double AGREEMENT = 0.4;

  /**
   * A stake may be this many times what the account still needs, which keeps the bet near linear.
   */
  private static final double OVERSHOOT = 3;

  /** Forecasts are trusted while they miss by less than so many standard deviations. */
  private static final double TRUSTED_MISS = 3.7;

  /** An account that waits for the slowest takes at most this many times its own horizon. */
  private static final double LONGEST_WAIT = 6;

  /** The share of the Kelly bet, which makes wealth grow fastest, for a lead that is safe. */
  private static final double KELLY_SHARE = 0.46;

  private final int response;
  private final double ignoreBelow;
  private final double gap;
  private final ResponseBelief belief;
  private final Certificate certificate;
  private boolean trusted;

  /**
   * A bettor for a response.
   *
   * @param ignoreBelow Δ0, in units of Δ1
   */
  Bettor(int response, double ignoreBelow, ResponseBelief belief, Certificate certificate) {
    this.response = response;
    this.ignoreBelow = ignoreBelow;
    this.belief = belief;
    this.certificate = certificate;
    gap = 1 - ignoreBelow;
  }

  /** About how many more pairs the slowest of these cells needs, if none is split. */
  double horizon(List<WorkingGroup> cells) {
    double horizon = 0;
    for (WorkingGroup cell : cells) {
      horizon = Math.max(horizon, new Position(cell).horizon());
    }
    return horizon;
  }

  /** A wager for each cell. */
  List<Wager> wagers(List<WorkingGroup> cells, Pace pace) {
    List<Wager> wagers = new ArrayList<>(cells.size());
    for (WorkingGroup cell : cells) {
      wagers.add(new Position(cell).wager(pace));
    }
    return wagers;
  }

  /** Notes how far a fair round was from its forecast. */
  void observe(double miss) {
    trusted = miss < TRUSTED_MISS * Math.sqrt(belief.noise() + belief.uncertainty()) + 0.2 * gap;
  }

  /** Notes that the forecasts have changed since the last fair round. */
  void distrust() {
    trusted = false;
  }

  /** The standard deviation about a cell's effect of what one pair shows of it. */
  double deviation(WorkingGroup cell) {
    double others = Math.max(0, belief.uncertainty() - cell.guess(response).variance);
    return Math.sqrt(belief.noise() + others);
  }

  /**
   * How the search as a whole is going.
   *
   * @param horizon the pairs that its slowest cell still needs
   * @param patience from 0 to 1: how far a faster cell may put off its own horizon towards that
   * @param length the pairs in a round
   */
  record Pace(double horizon, double patience, int length) {}

  /** A cell's poorest accounts, and what is believed of it. */
  private final class Position {
    private final WorkingGroup cell;
    private final double mean;
    private final double error;

    /** The direction in which the effect may still reach Δ1; 0 for both or neither. */
    private final int sign;

    /** See {@link Wager#side}. */
    private final int side;

    private double beyond = 1;
    private double under = 1;
    private double over = 1;

    Position(WorkingGroup cell) {
      this.cell = cell;
      mean = cell.guess(response).mean;
      error = cell.guess(response).deviation();
      for (int place : cell.isOpen() ? cell.places() : new int[0]) {
        if (certificate.verdict(place) == Verdict.UNDECIDED) {
          beyond = Math.min(beyond, certificate.beyond(place));
          under = Math.min(under, certificate.under(place));
          over = Math.min(over, certificate.over(place));
        }
      }
      sign = (under < 1 ? 1 : 0) - (over < 1 ? 1 : 0);
      boolean keepsToSign = sign != 0 && sign * mean > -ignoreBelow - error;
      side = keepsToSign ? sign : mean < 0 ? -1 : 1;
    }

    /** The pairs that it needs; 0 if it is settled, or a group that should be split instead. */
    double horizon() {
      boolean tooLargeToClear = cell.size() > 1 && Math.abs(mean) + 0.4 * error > 1 - 0.23 * gap;
      if (beyond >= 1 || tooLargeToClear) {
        return 0;
      }
      double toWithin = -Normal.quantile(Math.min(under, over));
      double toBeyond = -Normal.quantile(beyond);
      // A test of fixed size settles any effect, and one far from a threshold is settled sooner.
      double rootOfPairs = Math.max(0.44, toWithin + toBeyond) / gap;
      double belowMustFind = 1 - side * mean - 0.14 * error;
      if (belowMustFind > 0) {
        rootOfPairs = Math.min(rootOfPairs, Math.max(0.5, toWithin + SAFETY) / belowMustFind);
      }
      double aboveIgnore = side * mean - ignoreBelow - 0.14 * error;
      if (aboveIgnore > 0) {
        rootOfPairs = Math.min(rootOfPairs, Math.max(0.5, toBeyond + SAFETY) / aboveIgnore);
      }
      rootOfPairs *= deviation(cell);
      return rootOfPairs * rootOfPairs;
    }

    Wager wager(Pace pace) {
      double own = horizon();
      if (own == 0) {
        return new Wager(cell.places(), mean, side, Bet.NONE, Bet.NONE, Bet.NONE);
      }
      double delay =
          pace.patience() * Math.max(0, Math.min(pace.horizon(), LONGEST_WAIT * own) - own);
      double pairs = 0.87 * (own + delay) + 1.1 + 0.02 * cell.pairs();
      double rounds = Math.max(1, pairs / pace.length());
      double spread = deviation(cell) / Math.sqrt(pace.length());
      // A large effect against the sign would pass for a small one, so it is not cleared.
      double middle = 1 - gap / 2;
      boolean opposed =
          sign != 0
              && (sign * mean - 1.3 * error < -middle
                  || cell.guess(response).opposes(sign, middle, 0.5));
      return new Wager(
          cell.places(),
          mean,
          side,
          cell.size() == 1 ? bet(beyond, side * mean - ignoreBelow, spread, rounds) : Bet.NONE,
          opposed ? Bet.NONE : bet(under, 1 - mean, spread, rounds),
          opposed ? Bet.NONE : bet(over, 1 + mean, spread, rounds));
    }

    /**
     * A bet for one account.
     *
     * @param lead the excess that is expected
     * @param spread its standard deviation
     */
    private Bet bet(double wealth, double lead, double spread, double rounds) {
      if (wealth >= 1 || lead < -2 * error - 0.43 * gap) {
        return Bet.NONE;
      }
      double safeLead = Math.max(0, lead - error) / spread;
      double steady = Normal.hazard(wealth) / Math.sqrt(rounds);
      double slope = Math.max(steady, KELLY_SHARE * Math.min(4, safeLead)) / spread;
      // Near the goal a smaller bet will do, and one against the estimate must stop short of it.
      double needed = (lead > AGREEMENT * gap ? OVERSHOOT : 0.9) * (1 - wealth) / wealth;
      double most = Math.min(trusted ? MOST_STAKE : FIRST_STAKE, 0.65 + 0.14 * safeLead);
      return new Bet(slope, Math.min(Math.min(most, needed), slope * WIDTH * spread));
    }
  }
}
