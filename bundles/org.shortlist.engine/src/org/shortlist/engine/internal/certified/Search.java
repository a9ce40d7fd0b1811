package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;

/** The loop of the method: plan some pairs, settle the bets on them, refit, regroup. */
final class Search {
  private final Problem problem;
  private final Axis axis;
  private final List<Track> tracks;
  private final Partition partition;
  private final Regrouping regrouping;
  private final Designer designer;
  private final History history = new History();
  private int pairs;
  private int fittedAt;
  private int regroupedAt;
  private int progressAt;
  private boolean stalled;

  Search(Problem problem) {
    this.problem = problem;
    axis = new Axis(problem);
    tracks =
        IntStream.range(0, problem.responses().size())
            .mapToObj(response -> new Track(problem, axis, response))
            .toList();
    partition = new Partition(problem, axis);
    regrouping = new Regrouping(partition, tracks);
    designer = new Designer(problem, axis);
  }

  Axis axis() {
    return axis;
  }

  List<Track> tracks() {
    return tracks;
  }

  Partition partition() {
    return partition;
  }

  /** Whether it gave up, because the bets went nowhere. */
  boolean hasStalled() {
    return stalled;
  }

  /** The next pairs; none when the search is over. */
  List<Pair> plan() {
    List<Cell> cells = partition.cells();
    if (stalled || cells.stream().noneMatch(Cell::isOpen)) {
      return List.of();
    }
    List<Pair> plan = new ArrayList<>();
    if (pairs == 0) {
      int[] allOn = new int[cells.size()];
      Arrays.fill(allOn, 1);
      for (int number = 0; number < 2; number++) {
        plan.add(designer.chosen(cells, allOn, number));
      }
    } else if (steers()) {
      Steering steering = new Steering(tracks, cells.size(), new Coins(~problem.seed()));
      int count = batch(1 + cells.size() / 32);
      for (int number = pairs; number < pairs + count; number++) {
        plan.add(designer.chosen(cells, steering.next(number), number));
      }
    } else {
      int usual = (int) Math.min(history.size() / 12, horizon() / 6);
      plan.addAll(designer.fair(cells, pairs, batch(Math.max(1, Math.min(usual, 50)))));
    }
    return plan;
  }

  /** The fair pairs that will follow the planned ones unless the cells change. */
  List<Pair> ahead(List<Pair> planned, int most) {
    if (planned.isEmpty() || !planned.get(0).fair()) {
      return List.of();
    }
    // Cells that have stood for some pairs will likely stand for as many more.
    int likely = (int) Math.min(horizon(), 3 + pairs - regroupedAt) - planned.size();
    return designer.fair(partition.cells(), pairs + planned.size(), Math.min(most, likely));
  }

  private int batch(int usual) {
    return Math.max(1, problem.options().batchSize().orElse(2 * usual) / 2);
  }

  private boolean steers() {
    return tracks.stream().anyMatch(Steering::isNeeded);
  }

  /** About how many more pairs the present cells need. */
  double horizon() {
    List<Cell> cells = partition.cells();
    return tracks.stream().mapToDouble(track -> track.bettor().horizon(cells)).max().orElse(0);
  }

  /**
   * Takes in the planned pairs.
   *
   * @param differences for each pair and response, the first output minus the mirror's
   * @param runs how many runs have been made
   */
  void absorb(List<Pair> planned, List<double[]> differences, int runs) {
    List<Cell> cells = partition.cells();
    for (int p = 0; p < planned.size(); p++) {
      Pair pair = planned.get(p);
      double[] scaled = differences.get(p).clone();
      if (pair.fair() && history.size() - fittedAt > history.size() / 12) {
        fit(2);
      }
      double horizon = pair.fair() ? horizon() : 0;
      for (Track track : tracks) {
        scaled[track.index()] /= track.response().mustFind();
        if (pair.fair()) {
          track.settle(cells, horizon, pair.signs(), scaled[track.index()]);
        }
      }
      history.add(pair.on(), scaled);
      cells.forEach(Cell::countPair);
      pairs++;
    }
    cells.forEach(this::closeIfSettled);
    fit(4);
    regroup(runs);
    stalled = pairs - progressAt > patience();
  }

  private void closeIfSettled(Cell cell) {
    if (!cell.isOpen()) {
      return;
    }
    boolean important = false;
    for (Track track : tracks) {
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
    int before = partition.tree().size();
    boolean merged = regrouping.merge(runs);
    if (regrouping.split(runs, false) || merged) {
      fit(4);
      while (tracks.stream()
              .allMatch(track -> track.belief().uncertainty() < 0.5 * track.belief().noise())
          && regrouping.split(runs, true)) {
        fit(4);
      }
    }
    if (partition.tree().size() > before) {
      regroupedAt = pairs;
    }
    boolean idle = partition.cells().stream().noneMatch(Cell::isOpen);
    if (idle ? !partition.waiting().isEmpty() : partition.isCrowded()) {
      partition.reshelve();
      history.clear();
      partition.cells().forEach(Cell::forget);
      fit(0);
      progressAt = pairs;
    }
  }

  /** How many pairs without a verdict show that none is coming: many times what one should take. */
  private double patience() {
    double most = 0;
    for (Track track : tracks) {
      double gap = 1 - track.ignoreBelow();
      double evidence = -StrictMath.log(track.falseAlarm() * (1 - problem.options().power()));
      most = Math.max(most, evidence * (10 + 20 * track.belief().noise() / (gap * gap)));
    }
    return most + 20 * partition.cells().size() + 10 * batch(1);
  }

  private void fit(int rounds) {
    List<Cell> cells = partition.cells();
    double[][] columns = history.columns(cells);
    for (Track track : tracks) {
      track.belief().fit(cells, columns, history.differences(track.index()), rounds);
    }
    fittedAt = history.size();
  }
}
