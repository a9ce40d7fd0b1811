package org.shortlist.engine.internal.certified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.Axis;

/**
 * One response's share of the search: its certificate and intervals, and the belief and bettor that
 * feed them. All of these measure effects from off to on, in units of the response's Δ1.
 */
final class Track {
  private final int index;
  private final Response response;
  private final int[] directions;
  private final double falseAlarm;
  private final double miss;
  private final Certificate certificate;
  private final Belief belief;
  private final Bettor bettor;
  private final Map<Integer, Tally> tallies = new HashMap<>();

  Track(Problem problem, Axis axis, int index) {
    this.index = index;
    response = problem.responses().get(index);
    directions =
        IntStream.range(0, axis.size())
            .map(place -> axis.isSignKnown(place, index) ? axis.orientation(place, index) : 0)
            .toArray();
    MethodOptions options = problem.options();
    int responses = problem.responses().size();
    double shares = options.familywise() ? Math.max(1.0, axis.size()) * responses : 1;
    falseAlarm = options.alpha() / Math.max(shares, responses);
    miss = (1 - options.power()) / shares;
    certificate = new Certificate(ignoreBelow(), 1, directions, falseAlarm, miss);
    belief = new Belief(index, 1 - ignoreBelow(), this::direction);
    bettor = new Bettor(index, ignoreBelow(), belief, certificate);
  }

  int index() {
    return index;
  }

  Response response() {
    return response;
  }

  /** Δ0, in units of Δ1. */
  double ignoreBelow() {
    return response.ignoreBelow() / response.mustFind();
  }

  /** The chance allowed of a false alarm, and of a wrong end of an interval. */
  double falseAlarm() {
    return falseAlarm;
  }

  /** The known sign of a cell's effect, or 0. */
  int direction(Cell cell) {
    return cell.id() == Cell.SHELF ? 0 : directions[cell.first()];
  }

  Certificate certificate() {
    return certificate;
  }

  Belief belief() {
    return belief;
  }

  Bettor bettor() {
    return bettor;
  }

  /** Bets on a pair whose signs were drawn by coin, and only then looks at it. */
  void settle(List<Cell> cells, double horizon, int[] signs, double difference) {
    List<Wager> wagers = bettor.wagers(cells, horizon);
    double residual = certificate.settle(wagers, signs, difference);
    for (int c = 0; c < signs.length; c++) {
      Cell cell = cells.get(c);
      if (cell.size() == 1) {
        Tally tally = tallies.computeIfAbsent(cell.first(), place -> new Tally(falseAlarm));
        Bet bet = tally.bet(bettor.deviation(cell), horizon);
        tally.add(bet, wagers.get(c).forecast() + signs[c] * residual);
      }
    }
  }

  /** How near a cell is to a verdict, from -1 (unimportant) to 1 (important). */
  double evidence(Cell cell) {
    double within = 1;
    for (int place : cell.places()) {
      within = Math.min(within, Math.min(certificate.under(place), certificate.over(place)));
    }
    double towardsImportant =
        cell.size() > 1 ? 0 : progress(certificate.beyond(cell.first()), falseAlarm);
    double towardsUnimportant = progress(within, miss);
    return towardsImportant >= towardsUnimportant ? towardsImportant : -towardsUnimportant;
  }

  private static double progress(double wealth, double opening) {
    return Math.max(0, Math.min(1, 1 - StrictMath.log(wealth) / StrictMath.log(opening)));
  }

  /** The effect of a cell of one factor, with the interval that holds at any stop. */
  Effect interval(Cell single) {
    return tallies
        .getOrDefault(single.first(), new Tally(falseAlarm))
        .around(single.guess(index).estimate);
  }
}
