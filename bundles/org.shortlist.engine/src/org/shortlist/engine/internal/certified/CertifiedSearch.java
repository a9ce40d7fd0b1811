// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.accounts.Coins;

/** The loop of the method: plan some rounds, settle the bets on them, refit, regroup. */
final class CertifiedSearch {
  /** A longer step would carry a study far past its run limit. */
  private static final int MOST_PAIRS_A_STEP = 10;

  /** The search opens with every factor on, under two seeds, for a first look at the noise. */
  private static final int OPENING_PAIRS = 2;

  /** A steered step has one more pair for every so many cells. */
  private static final int CELLS_A_STEERED_PAIR = 32;

  /** The pairs still needed are spread over at least so many fair steps. */
  private static final double STEPS_TO_HORIZON = 6;

  private final Problem problem;
  private final Axis axis;
  private final List<ResponseTrack> tracks;
  private final Partition partition;
  private final Designer designer;
  private final Estimator estimator;
  private final Stages stages;
  private double[] firstDifferences = {};
  private boolean sameUnderTwoSeeds;
  private int pairs;
  private int regroupedAt;
  private int progressAt;
  private boolean stalled;

  CertifiedSearch(Problem problem) {
    this.problem = problem;
    axis = new Axis(problem);
    tracks =
        IntStream.range(0, problem.responses().size())
            .mapToObj(response -> new ResponseTrack(problem, axis, response))
            .toList();
    partition = new Partition(problem, axis);
    designer = new Designer(problem, axis, partition);
    estimator = new Estimator(partition, tracks);
    stages = new Stages(problem.randomness(), partition, tracks, estimator);
  }

  Problem problem() {
    return problem;
  }

  Axis axis() {
    return axis;
  }

  List<ResponseTrack> tracks() {
    return tracks;
  }

  Partition partition() {
    return partition;
  }

  /** Whether it gave up, because the bets went nowhere. */
  boolean hasStalled() {
    return stalled;
  }

  /** About how many more pairs the present cells need. */
  double horizon() {
    double horizon = 0;
    for (ResponseTrack track : tracks) {
      horizon = Math.max(horizon, track.bettor().horizon(partition.cells()));
    }
    return horizon;
  }

  /** The next rounds; none when the search is over. */
  List<Round> plan() {
    List<WorkingGroup> cells = partition.cells();
    if (stalled || cells.stream().noneMatch(WorkingGroup::isOpen)) {
      return List.of();
    }
    int[] allOn = new int[cells.size()];
    Arrays.fill(allOn, 1);
    if (pairs == 0) {
      return List.of(designer.scouting(allOn, 0), designer.chosen(allOn, 1));
    }
    if (pairs == OPENING_PAIRS && sameUnderTwoSeeds && problem.randomness() != Randomness.NONE) {
      // A third seed tells whether the model ignores them.
      return List.of(designer.chosen(allOn, pairs));
    }
    return stages.steers() ? steeredRounds(cells.size()) : fairRounds();
  }

  private List<Round> steeredRounds(int cells) {
    Steering steering = new Steering(tracks, cells, new Coins(~problem.seed()));
    int count = Math.min(batch(1 + cells / CELLS_A_STEERED_PAIR), 2 * cells);
    List<Round> plan = new ArrayList<>();
    for (int number = pairs; number < pairs + count; number++) {
      int[] signs = steering.next(number);
      plan.add(
          stages.isScouting() ? designer.scouting(signs, number) : designer.chosen(signs, number));
    }
    return plan;
  }

  private List<Round> fairRounds() {
    double horizon = horizon();
    int usual =
        (int) Math.min(Math.min(estimator.stride(), horizon / STEPS_TO_HORIZON), MOST_PAIRS_A_STEP);
    // A batch is not filled with runs that nothing will need.
    int count = (int) Math.min(batch(usual), 8 + 2 * horizon);
    return designer.fair(pairs, Math.max(1, count / designer.pairsInRound()));
  }

  /** The pairs of a step: those of the user's batch, or else the usual number. */
  private int batch(int usual) {
    return Math.max(1, problem.options().batchSize().orElse(2 * usual) / 2);
  }

  /** The fair rounds that will follow the planned ones unless the cells change. */
  List<Round> ahead(List<Round> planned, int most) {
    if (planned.isEmpty() || !planned.get(0).fair()) {
      return List.of();
    }
    // Cells that have stood for some pairs will likely stand for as many more.
    int likely = (int) Math.min(2 + horizon(), 4 + pairs - regroupedAt) / designer.pairsInRound();
    int next = pairs + planned.size() * designer.pairsInRound();
    return designer.fair(next, Math.min(most, likely - planned.size()));
  }

  /**
   * Takes in the planned rounds.
   *
   * @param outputs for each response, a pair's first output minus its second
   * @param runs how many runs have been made
   */
  void absorb(List<Round> planned, Function<Pair, double[]> outputs, int runs) {
    List<WorkingGroup> cells = partition.cells();
    for (Round round : planned) {
      List<double[]> differences = round.pairs().stream().map(outputs).map(this::scaled).toList();
      if (round.fair()) {
        estimator.refresh();
        Bettor.Pace pace = new Bettor.Pace(horizon(), stages.patience(), differences.size());
        tracks.forEach(track -> track.settle(cells, pace, round, differences));
      } else {
        tracks.forEach(track -> track.bettor().distrust());
      }
      for (int p = 0; p < differences.size(); p++) {
        learn(round.pairs().get(p), differences.get(p));
      }
    }
    cells.forEach(this::closeIfSettled);
    if (pairs == OPENING_PAIRS && !stages.isScouting()) {
      estimator.fitRepeats();
    } else {
      estimator.fit();
    }
    regroup(runs);
    stages.advance(horizon());
    if (!cells.equals(partition.cells())) {
      regroupedAt = pairs;
    }
    stalled = pairs - progressAt > pairsToGiveUp();
  }

  private double[] scaled(double[] differences) {
    return tracks.stream().mapToDouble(track -> track.scaled(differences[track.index()])).toArray();
  }

  private void learn(Pair pair, double[] differences) {
    if (pairs == 0) {
      firstDifferences = differences;
    } else if (pairs == 1) {
      stages.compareSeeds(firstDifferences, differences);
      sameUnderTwoSeeds =
          IntStream.range(0, firstDifferences.length)
              .allMatch(r -> ResponseTrack.coarse(firstDifferences[r] - differences[r]) == 0);
    }
    // The second pair has a seed of its own, and would only blur the picture under the first.
    if (pairs != 1 || !stages.isScouting()) {
      estimator.add(pair, differences);
    }
    pairs++;
  }

  private void closeIfSettled(WorkingGroup cell) {
    if (!cell.isOpen()) {
      return;
    }
    boolean important = false;
    for (ResponseTrack track : tracks) {
      for (int place : cell.places()) {
        Verdict verdict = track.certificate().verdict(place);
        if (verdict == Verdict.UNDECIDED) {
          return;
        }
        important |= verdict == Verdict.IMPORTANT;
      }
    }
    cell.close(important ? State.IMPORTANT : State.UNIMPORTANT);
    progressAt = pairs;
  }

  private void regroup(int runs) {
    Regrouping regrouping = new Regrouping(partition, tracks, stages.isScouting(), runs);
    boolean merged = regrouping.merge();
    int splits = regrouping.split(false);
    boolean changed = merged || splits > 0;
    while (changed) {
      estimator.fit();
      // A batch can resolve about as many splits as it has pairs.
      boolean batchHasRoom = splits > 0 && 2 * splits <= batch(1);
      int more = regrouping.isCheap() || batchHasRoom ? regrouping.split(true) : 0;
      splits += more;
      changed = more > 0;
    }
    boolean idle = partition.cells().stream().noneMatch(WorkingGroup::isOpen);
    if (idle ? !partition.waiting().isEmpty() : partition.isCrowded()) {
      estimator.restart(track -> track.belief().noise(), false, partition::reshelve);
    }
  }

  /** How many pairs without a verdict show that none is coming: many times what one should take. */
  private double pairsToGiveUp() {
    double most = 0;
    for (ResponseTrack track : tracks) {
      double noise = track.belief().noise() / (track.gap() * track.gap());
      most = Math.max(most, track.evidenceNeeded() * (10 + 20 * noise));
    }
    return most + 20.0 * (partition.cells().size() + batch(1));
  }
}
