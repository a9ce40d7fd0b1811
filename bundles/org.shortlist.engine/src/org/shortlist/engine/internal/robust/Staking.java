// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shortlist.engine.internal.accounts.Bet;
import org.shortlist.engine.internal.accounts.Certificate;
import org.shortlist.engine.internal.accounts.Normal;
import org.shortlist.engine.internal.accounts.Wager;

/**
 * Sizes the bets of one block for one response. As in {@code certified}, each account aims for the
 * best chance of reaching 1 by a horizon, with a bet of φ(z) / (Φ(z) √n) for each standard
 * deviation when its wealth is Φ(z) and n rounds are left. Here horizons are measured in
 * <em>information</em>, the sum of one over each round's variance, since the variance falls as the
 * search goes on.
 */
final class Staking {
  private final RobustPolicy.Bets policy;
  private final boolean random;
  private final double ignoreBelow;
  private final double mustFind;
  private final double gap;
  private final double margin;
  private final List<Standing> standings = new ArrayList<>();

  /** Takes stock of some undecided factors. */
  Staking(
      RobustPolicy whole,
      boolean random,
      double ignoreBelow,
      double mustFind,
      Certificate certificate,
      EffectForecast forecast,
      int[] places) {
    policy = whole.bets();
    this.random = random;
    this.ignoreBelow = ignoreBelow;
    this.mustFind = mustFind;
    gap = mustFind - ignoreBelow;
    margin = whole.rules().agreement() * gap;
    for (int place : places) {
      standings.add(new Standing(place, certificate, forecast));
    }
  }

  /** What each of the factors needs for a verdict. */
  List<Need> needs() {
    return standings.stream().map(Standing::need).toList();
  }

  /**
   * A wager for each of the factors.
   *
   * @param variances of each factor's observation, by place
   * @param reach an excess up to which every bet must stay linear
   * @param patience from 0 to 1: how far a factor may put off its horizon towards the slowest's
   */
  List<Wager> wagers(double[] variances, double reach, double patience) {
    // The unluckiest of n factors falls short by about so many standard deviations.
    double luck = Math.max(policy.safety(), -Normal.quantile(0.5 / (standings.size() + 1)));
    double[] unlucky = standings.stream().mapToDouble(one -> one.information(luck)).toArray();
    double[] sorted = unlucky.clone();
    Arrays.sort(sorted);
    double slowest = sorted[Math.max(0, sorted.length - 1 - policy.stragglers())];
    List<Wager> wagers = new ArrayList<>();
    for (int i = 0; i < unlucky.length; i++) {
      Standing standing = standings.get(i);
      double own = standing.information(policy.safety());
      double delay = Math.max(0, Math.min(slowest, policy.longestWait() * own) - own);
      wagers.add(standing.wager(own + patience * delay, variances[standing.place], reach));
    }
    return wagers;
  }

  /**
   * What a factor needs for a verdict.
   *
   * @param information so much of it, for the noise
   * @param doublings and so many rounds besides, since an account can at most double in one
   */
  record Need(int place, double information, double doublings) {
    double rounds(double variance) {
      return information * variance + doublings;
    }
  }

  /** A factor's accounts, and what is believed of it. */
  private final class Standing {
    private final int place;
    private final double mean;
    private final double size;
    private final double error;
    private final int side;

    /** The wealth against a small effect, a large one on its side, and one on the other side. */
    private final double beyond;

    private final double near;
    private final double far;

    /** The same, as standard deviations still to go. */
    private final double toBeyond;

    private final double toNear;
    private final double toFar;

    Standing(int place, Certificate certificate, EffectForecast forecast) {
      this.place = place;
      mean = forecast.means()[place];
      size = Math.abs(mean);
      error = Math.sqrt(forecast.variances()[place]);
      side = mean < 0 ? -1 : 1;
      beyond = certificate.beyond(place);
      near = side > 0 ? certificate.under(place) : certificate.over(place);
      far = side > 0 ? certificate.over(place) : certificate.under(place);
      toBeyond = beyond < 1 ? -Normal.quantile(beyond) : 0;
      toNear = near < 1 ? -Normal.quantile(near) : 0;
      toFar = far < 1 ? -Normal.quantile(far) : 0;
    }

    /** The information that brings a verdict, with luck that is so many deviations below par. */
    double information(double safety) {
      double caution = policy.caution() * error;

      // A proof that lacks the forecast's consent is of no use.
      boolean onlyFind = near >= 1 && size >= mustFind - margin;
      boolean onlyClear = beyond >= 1 && size <= ignoreBelow + margin;
      double toClear = near < 1 ? root(toNear + safety, mustFind - size - caution) : 0;
      double toFind = beyond < 1 ? root(toBeyond + safety, size - ignoreBelow - caution) : 0;
      if (near < 1 && beyond < 1) {
        // A test of fixed size settles any effect.
        toClear = Math.min(toClear, root(toNear + toBeyond, gap));
      }
      toClear = Math.max(toClear, far < 1 ? root(toFar + safety, mustFind + size) : 0);
      double root = onlyFind ? toFind : onlyClear ? toClear : Math.min(toClear, toFind);
      return root * root;
    }

    private double root(double deviations, double lead) {
      return Math.max(policy.leastDistance(), deviations) / Math.max(lead, margin);
    }

    Need need() {
      double wealth = size > ignoreBelow + gap / 2 ? beyond : Math.min(near, far);
      return new Need(place, information(policy.safety()), Math.max(1, -Math.getExponent(wealth)));
    }

    Wager wager(double information, double variance, double reach) {
      double spread = Math.sqrt(variance);
      double rounds = policy.haste() * information * variance + policy.leastRounds();
      Bet nearBet = bet(near, mustFind - size, spread, reach, rounds);
      Bet farBet = bet(far, mustFind + size, spread, reach, rounds);
      return new Wager(
          new int[] {place},
          mean,
          side,
          bet(beyond, size - ignoreBelow, spread, reach, rounds),
          side > 0 ? nearBet : farBet,
          side > 0 ? farBet : nearBet);
    }

    /**
     * A bet for one account.
     *
     * @param lead the excess that is expected
     * @param spread its standard deviation
     */
    private Bet bet(double wealth, double lead, double spread, double reach, double rounds) {
      if (wealth >= 1 || lead + 2 * error < -policy.hopeless() * gap) {
        return Bet.NONE;
      }
      double safeLead = Math.max(0, lead - error) / spread;
      double steady = Normal.hazard(wealth) / Math.sqrt(rounds);
      double slope = Math.max(steady, policy.kelly() * safeLead) / spread;
      // Even a sure bet stays linear up to about the excess that it expects.
      slope = Math.min(slope, policy.steepest() / Math.max(spread, lead));

      double most = Math.min(policy.mostStake(), policy.stake() + policy.sureStake() * safeLead);
      most = Math.min(most, policy.overshoot() * (1 - wealth) / wealth);
      double linear = Math.max(reach, random ? policy.noisyWidth() * spread : 0);
      if (linear > 0) {
        slope = Math.min(slope, policy.mostStake() / linear);
        most = Math.max(most, Math.min(policy.mostStake(), slope * linear));
      }
      double range = Math.max(0, lead) + Math.max(reach, policy.width() * spread);
      return new Bet(slope, Math.min(most, slope * range));
    }
  }
}
