package org.shortlist.analysis.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.internal.text.Summary;

/**
 * A screening's outcome as validation sees it: the rows kept, the rows discarded, and how to hold
 * them.
 */
final class Shortlist {
  private static final double ROUNDING = 1e-9;

  private final Snapshot snapshot;
  private final List<Integer> important;
  private final List<Integer> discarded;
  private final double[] resting;

  Shortlist(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.important = snapshot.axis().stream().filter(this::isImportant).sorted().toList();
    this.discarded = snapshot.axis().stream().filter(row -> !isImportant(row)).sorted().toList();
    this.resting =
        snapshot.problem().factors().stream()
            .mapToDouble(factor -> factor.isDummy() ? -1 : hasInterior(factor) ? 0 : 1)
            .toArray();
  }

  private boolean isImportant(int row) {
    return snapshot.findings().get(row).verdict() == Verdict.IMPORTANT;
  }

  private static boolean hasInterior(Factor factor) {
    double centre = factor.levelAt(0).number();
    return factor.isNumber()
        && (centre - factor.low().number()) * (centre - factor.high().number()) < 0;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Problem problem() {
    return snapshot.problem();
  }

  int responses() {
    return problem().responses().size();
  }

  String response(int response) {
    return problem().responses().get(response).name();
  }

  Factor factor(int row) {
    return problem().factors().get(row);
  }

  List<Integer> important() {
    return important;
  }

  /** The unimportant rows, and the undecided ones of a search that was stopped early. */
  List<Integer> discarded() {
    return discarded;
  }

  /**
   * Whether a factor has a level between low and high. Text and neighbouring integers have none.
   */
  boolean hasInterior(int row) {
    return resting[row] == 0;
  }

  /**
   * Some rows at given levels, by their place in the list; the others at their centre, or else
   * high.
   */
  Scenario scenario(List<Integer> rows, IntToDoubleFunction level) {
    double[] coded = resting.clone();
    for (int i = 0; i < rows.size(); i++) {
      coded[rows.get(i)] = level.applyAsDouble(i);
    }
    return Scenario.of(coded);
  }

  /**
   * The largest effect that a discarded factor may have: Δ1, or the limit at which the search
   * stopped.
   */
  double tolerance(int response) {
    double limit = snapshot.count(Verdict.UNDECIDED) > 0 ? Summary.limit(snapshot, response) : 0;
    double largest =
        important.stream()
            .mapToDouble(
                row -> Math.abs(snapshot.findings().get(row).effects().get(response).estimate()))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    return Math.max(
        Math.max(problem().responses().get(response).mustFind(), limit), ROUNDING * largest);
  }

  /** How many groups the discarded factors ended in. Each may add up to the tolerance. */
  long discardedGroups() {
    return Math.max(
        1,
        snapshot.groups().stream()
            .map(Group::state)
            .filter(state -> state == Group.State.UNIMPORTANT || state == Group.State.OPEN)
            .count());
  }
}
