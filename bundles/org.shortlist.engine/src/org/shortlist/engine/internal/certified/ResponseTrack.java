// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.accounts.Certificate;
import org.shortlist.engine.internal.accounts.Wager;

/**
 * One response's share of the search: its certificate and intervals, and the belief and bettor that
 * feed them. All of these measure effects from off to on, in units of the response's Δ1.
 */
final class ResponseTrack {
  /** The policy's resolution. */
  private static final double GRID = 0x1p-20;

  /** Larger differences count as this, so that their squares stay finite. */
  private static final double LARGEST = 1e60;

  private final int index;
  private final Response response;
  private final int[] directions;
  private final double gap;
  private final double falseAlarm;
  private final double miss;
  private final Certificate certificate;
  private final ResponseBelief belief;
  private final Bettor bettor;
  private final Map<Integer, AnytimeInterval> tallies = new HashMap<>();

  ResponseTrack(Problem problem, Axis axis, int index) {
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
    double ignoreBelow = scaled(response.ignoreBelow());
    certificate = new Certificate(ignoreBelow, 1, directions, falseAlarm, miss);
    gap = Math.max(GRID, coarse(1 - ignoreBelow));
    belief = new ResponseBelief(index, gap, this::direction);
    bettor = new Bettor(index, 1 - gap, belief, certificate);
  }

  /**
   * Rounds what the policy sees. It breaks ties, and would otherwise turn the rounding errors of a
   * change of units into another search.
   */
  static double coarse(double value) {
    return GRID * Math.rint(value / GRID);
  }

  /** A change of the response in units of Δ1. */
  double scaled(double change) {
    return Math.max(-LARGEST, Math.min(LARGEST, change / response.mustFind()));
  }

  int index() {
    return index;
  }

  Response response() {
    return response;
  }

  /** Δ1 - Δ0, in units of Δ1. */
  double gap() {
    return gap;
  }

  /** The chance allowed of a false alarm, and of a wrong end of an interval. */
  double falseAlarm() {
    return falseAlarm;
  }

  /** The logarithm of how much a factor's two accounts have to grow between them. */
  double evidenceNeeded() {
    return -StrictMath.log(falseAlarm * miss);
  }

  /** The known sign of a cell's effect, or 0. */
  int direction(WorkingGroup cell) {
    return cell.id() == WorkingGroup.SHELF ? 0 : directions[cell.first()];
  }

  Certificate certificate() {
    return certificate;
  }

  ResponseBelief belief() {
    return belief;
  }

  Bettor bettor() {
    return bettor;
  }

  /**
   * Settles a fair round. The bettor is shown neither its signs nor its outputs until it has bet.
   *
   * @param differences for each of its pairs, the scaled difference of every response
   */
  void settle(List<WorkingGroup> cells, Bettor.Pace pace, Round round, List<double[]> differences) {
    List<Wager> wagers = bettor.wagers(cells, pace);
    double[] observations =
        Certificate.observe(
            wagers,
            round.pairs().stream().map(Pair::signs).toList(),
            differences.stream().mapToDouble(all -> all[index]).toArray());
    certificate.settle(wagers, observations);
    double surprise = 0;
    for (int c = 0; c < observations.length; c++) {
      WorkingGroup cell = cells.get(c);
      surprise = Math.max(surprise, Math.abs(observations[c] - wagers.get(c).forecast()));
      if (cell.size() == 1) {
        double deviation = bettor.deviation(cell) / Math.sqrt(pace.length());
        tallies
            .computeIfAbsent(cell.first(), place -> new AnytimeInterval(falseAlarm))
            .add(deviation, pace.horizon() / pace.length(), observations[c]);
      }
    }
    bettor.observe(surprise);
  }

  /** How near a cell is to a verdict, from -1 (unimportant) to 1 (important). */
  double evidence(WorkingGroup cell) {
    double within = 1;
    for (int place : cell.places()) {
      within = Math.min(within, Math.min(certificate.under(place), certificate.over(place)));
    }
    double up = cell.size() > 1 ? 0 : progress(certificate.beyond(cell.first()), falseAlarm);
    double down = progress(within, miss);
    return up >= down ? up : -down;
  }

  private static double progress(double wealth, double opening) {
    return Math.max(0, Math.min(1, 1 - StrictMath.log(wealth) / StrictMath.log(opening)));
  }

  /**
   * The effect of a cell of one factor. Its interval holds at any stop, and leaves out what the
   * verdict has ruled out.
   */
  Effect interval(WorkingGroup single) {
    int place = single.first();
    double estimate = single.guess(index).estimate;
    Effect found = tallies.getOrDefault(place, new AnytimeInterval(falseAlarm)).around(estimate);
    double lower = found.lower();
    double upper = found.upper();
    double least = scaled(response.ignoreBelow());
    if (certificate.verdict(place) == Verdict.IMPORTANT) {
      if (estimate > 0 && (directions[place] > 0 || lower >= -least)) {
        lower = Math.max(lower, least);
      } else if (estimate < 0 && (directions[place] < 0 || upper <= least)) {
        upper = Math.min(upper, -least);
      }
    } else if (certificate.verdict(place) == Verdict.UNIMPORTANT) {
      lower = Math.max(lower, -1);
      upper = Math.min(upper, 1);
    }
    return lower > upper
        ? found
        : new Effect(Math.max(lower, Math.min(upper, estimate)), lower, upper);
  }
}
