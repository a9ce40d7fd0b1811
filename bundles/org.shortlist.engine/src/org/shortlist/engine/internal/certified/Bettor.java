package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Verdict;

/**
 * Sizes the bets for one response. A search ends with its slowest factor, so there is no gain in
 * settling the others early. Each account therefore aims to reach 1 by a common horizon with the
 * greatest chance. The way to do that is to hold wealth Φ(z), the chance that a test of fixed size
 * would reject at the horizon, which takes a bet of φ(z) / (Φ(z) √n) for each standard deviation
 * with n pairs left. Where the noise is small, it bets for the fastest growth instead.
 */
final class Bettor {
  /** Five wins at this stake turn 0.05 into 1, as would five wins of everything. */
  private static final double MOST_STAKE = 0.9;

  private final int response;
  private final double ignoreBelow;
  private final Belief belief;
  private final Certificate certificate;

  /**
   * A bettor for a response.
   *
   * @param ignoreBelow Δ0, in units of Δ1
   */
  Bettor(int response, double ignoreBelow, Belief belief, Certificate certificate) {
    this.response = response;
    this.ignoreBelow = ignoreBelow;
    this.belief = belief;
    this.certificate = certificate;
  }

  /** About how many more pairs the slowest of these cells needs, if none is split. */
  double horizon(List<Cell> cells) {
    double horizon = 0;
    for (Cell cell : cells) {
      horizon = Math.max(horizon, new Position(cell).horizon());
    }
    return horizon;
  }

  /** A wager for each cell. */
  List<Wager> wagers(List<Cell> cells, double horizon) {
    List<Wager> wagers = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      wagers.add(new Position(cell).wager(horizon));
    }
    return wagers;
  }

  /** The standard deviation of a cell's next observation about its effect. */
  double deviation(Cell cell) {
    double others = Math.max(0, belief.uncertainty() - cell.guess(response).variance);
    return Math.sqrt(belief.noise() + others);
  }

  /** A cell's poorest accounts, and what is believed of it. */
  private final class Position {
    private final Cell cell;
    private final Guess guess;
    private final double deviation;
    private final int side;
    private double beyond = 1;
    private double under = 1;
    private double over = 1;

    Position(Cell cell) {
      this.cell = cell;
      guess = cell.guess(response);
      deviation = deviation(cell);
      if (cell.isOpen()) {
        for (int place : cell.places()) {
          if (certificate.verdict(place) == Verdict.UNDECIDED) {
            beyond = Math.min(beyond, certificate.beyond(place));
            under = Math.min(under, certificate.under(place));
            over = Math.min(over, certificate.over(place));
          }
        }
      }
      int expected = under < 1 == over < 1 ? 0 : under < 1 ? 1 : -1;
      boolean against = expected * guess.mean < -ignoreBelow - guess.deviation();
      side = expected == 0 || against ? (guess.mean < 0 ? -1 : 1) : expected;
    }

    /** The wealth against an effect of Δ1 on the side where the effect seems to lie. */
    private double within() {
      return Math.min(under, over);
    }

    /** Whether the sign is known and the effect may be as much as Δ1 against it. */
    private boolean mayOppose() {
      int expected = under < 1 ? 1 : -1;
      return Math.max(under, over) >= 1
          && expected * guess.mean - 1 * guess.deviation() < -(1 + ignoreBelow) / 2;
    }

    private boolean looksQuiet() {
      return Math.abs(guess.mean) + 0.5 * guess.deviation() < 0.9;
    }

    double horizon() {
      if (beyond >= 1 || (cell.size() > 1 && !looksQuiet())) {
        return 0;
      }
      double size = side * guess.mean;
      double sure = 1.5;
      double doubt = 0 * guess.deviation();
      double toWithin = -Normal.quantile(within());
      double toBeyond = -Normal.quantile(cell.size() > 1 ? Math.min(beyond, 0.05) : beyond);
      double root = Math.max(0.5, toWithin + toBeyond) / (1 - ignoreBelow);
      if (size + doubt < 1) {
        root = Math.min(root, Math.max(0.5, toWithin + sure) / (1 - size - doubt));
      }
      if (size - doubt > ignoreBelow) {
        root = Math.min(root, Math.max(0.5, toBeyond + sure) / (size - doubt - ignoreBelow));
      }
      root *= deviation * belief.tails().effective();
      return root * root;
    }

    Wager wager(double common) {
      double own = horizon();
      if (own == 0) {
        return new Wager(cell.places(), guess.mean, side, Bet.NONE, Bet.NONE, Bet.NONE);
      }
      double blend = 0.5;
      double pairs =
          1 * (own + blend * (Math.min(common, 4 * own) - own)) + 1 + 0.03 * cell.pairs();
      boolean opposed = mayOppose();
      return new Wager(
          cell.places(),
          guess.mean,
          side,
          cell.size() == 1 ? bet(beyond, side * guess.mean - ignoreBelow, pairs) : Bet.NONE,
          opposed ? Bet.NONE : bet(under, 1 - guess.mean, pairs),
          opposed ? Bet.NONE : bet(over, 1 + guess.mean, pairs));
    }

    private Bet bet(double wealth, double lead, double pairs) {
      if (wealth >= 1 || lead < -2 * guess.deviation() - (1 - ignoreBelow) * 0.5) {
        return Bet.NONE;
      }
      Tails tails = belief.tails();
      double steady = Normal.hazard(wealth) / Math.sqrt(pairs);
      double safeLead = (lead - 1 * guess.deviation()) / deviation;
      double fastest = 0.5 * Math.min(4, safeLead);
      double slope = Math.max(steady, fastest) / (tails.spread() * deviation);
      double needed = 1.001 * (1 - wealth) / wealth;
      double most = Math.min(MOST_STAKE, 0.6 + 0.2 * Math.max(0, safeLead));
      return new Bet(slope, Math.min(Math.min(most, needed), slope * tails.width() * deviation));
    }
  }
}
