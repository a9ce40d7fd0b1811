// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.accounts;

import java.util.Arrays;
import java.util.List;
import org.shortlist.engine.Verdict;

/**
 * The only source of verdicts, for one response. Each factor has three accounts, each of which bets
 * against one hypothesis about its effect E, and is a non-negative supermartingale while that
 * hypothesis holds. An account opens with the error rate allowed, so by Ville's inequality that is
 * its chance of ever reaching 1 wrongly. The proof is in docs/certified.md.
 */
public final class Certificate {
  private final double ignoreBelow;
  private final double mustFind;
  private final double[] beyond;
  private final double[] under;
  private final double[] over;
  private final Verdict[] verdicts;

  /**
   * Opens the accounts.
   *
   * @param directions each factor's known sign, or 0. It rules one hypothesis out from the start
   * @param falseAlarm the chance allowed of calling a factor important if |E| ≤ Δ0
   * @param miss the chance allowed of calling it unimportant if |E| ≥ Δ1
   */
  public Certificate(
      double ignoreBelow, double mustFind, int[] directions, double falseAlarm, double miss) {
    this.ignoreBelow = ignoreBelow;
    this.mustFind = mustFind;
    beyond = Arrays.stream(directions).mapToDouble(sign -> falseAlarm).toArray();
    under = Arrays.stream(directions).mapToDouble(sign -> sign < 0 ? 1 : miss).toArray();
    over = Arrays.stream(directions).mapToDouble(sign -> sign > 0 ? 1 : miss).toArray();
    verdicts = new Verdict[directions.length];
    Arrays.fill(verdicts, Verdict.UNDECIDED);
  }

  /**
   * What a fair round shows of each group: a number that is symmetric about the group's effect.
   *
   * @param signs for each pair of the round, the coin of each group
   * @param differences for each pair, the output of the first run minus that of the second
   */
  public static double[] observe(List<Wager> wagers, List<int[]> signs, double[] differences) {
    double[] observations = wagers.stream().mapToDouble(Wager::forecast).toArray();
    for (int pair = 0; pair < differences.length; pair++) {
      double residual = differences[pair];
      for (int g = 0; g < observations.length; g++) {
        residual -= signs.get(pair)[g] * wagers.get(g).forecast();
      }
      for (int g = 0; g < observations.length; g++) {
        observations[g] += signs.get(pair)[g] * residual / differences.length;
      }
    }
    return observations;
  }

  /** Settles a wager for each group. A group's factors all have the same known sign. */
  public void settle(List<Wager> wagers, double[] observations) {
    for (int g = 0; g < observations.length; g++) {
      for (int place : wagers.get(g).places()) {
        if (verdicts[place] == Verdict.UNDECIDED) {
          pay(place, wagers.get(g), observations[g]);
          if (provesImportant(place)) {
            verdicts[place] = Verdict.IMPORTANT;
          } else if (provesUnimportant(place)) {
            verdicts[place] = Verdict.UNIMPORTANT;
          }
        }
      }
    }
  }

  /** Pays a wager into those of a factor's accounts that have not reached 1. Gives no verdict. */
  public void pay(int place, Wager wager, double observed) {
    if (wager.places().length == 1 && beyond[place] < 1) {
      beyond[place] *= wager.beyond().payoff(wager.side() * observed - ignoreBelow);
    }
    under[place] *= under[place] < 1 ? wager.under().payoff(mustFind - observed) : 1;
    over[place] *= over[place] < 1 ? wager.over().payoff(mustFind + observed) : 1;
  }

  /** Whether |E| ≤ Δ0 has been refuted. */
  public boolean provesImportant(int place) {
    return beyond[place] >= 1;
  }

  /** Whether |E| ≥ Δ1 has been refuted. */
  public boolean provesUnimportant(int place) {
    return under[place] >= 1 && over[place] >= 1;
  }

  /** The first verdict that {@link #settle} proved. */
  public Verdict verdict(int place) {
    return verdicts[place];
  }

  /** The wealth against |E| ≤ Δ0. */
  public double beyond(int place) {
    return beyond[place];
  }

  /** The wealth against E ≥ Δ1. */
  public double under(int place) {
    return under[place];
  }

  /** The wealth against E ≤ -Δ1. */
  public double over(int place) {
    return over[place];
  }
}
