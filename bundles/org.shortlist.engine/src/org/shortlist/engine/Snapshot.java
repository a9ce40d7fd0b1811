package org.shortlist.engine;

import java.util.Comparator;
import java.util.List;

/**
 * All that a screening knows at one moment. Immutable. Views, the terminal and reports draw it, and
 * compute nothing.
 *
 * @noimplement Later releases may add methods.
 */
public interface Snapshot {
  /** What is being screened. */
  Problem problem();

  /** The method at work; never {@link Method#AUTO}. */
  Method method();

  /** Whether the search has ended. With {@code top}, it may end with factors undecided. */
  boolean finished();

  /** How many runs this rests on. */
  int runs();

  /** A finding for each factor, in the order of the factor table. */
  List<Finding> findings();

  /** The factor table's rows in the order in which they are grouped. Dummies are left out. */
  List<Integer> axis();

  /** Every group so far, parents first. */
  List<Group> groups();

  /** The upper limit as it fell, oldest first; empty before the first step. */
  List<Limit> limits();

  /** What the verdicts promise and assume, in plain words. */
  String guarantee();

  /** What the runs show about the method's assumptions, in plain words. */
  List<String> warnings();

  /** What is worth knowing but no cause for worry, such as the method that {@code auto} chose. */
  List<String> notes();

  /** How many factors have this {@link Finding#verdict}, dummies included. */
  default int count(Verdict verdict) {
    return (int) findings().stream().filter(finding -> finding.verdict() == verdict).count();
  }

  /**
   * The important factors, largest first. Responses compare in units of their {@link
   * Response#mustFind}, or in their own without one.
   */
  default List<Finding> important() {
    return findings().stream()
        .filter(finding -> finding.verdict() == Verdict.IMPORTANT)
        .sorted(Comparator.comparingDouble(finding -> -size(finding)))
        .toList();
  }

  private double size(Finding finding) {
    double size = 0;
    for (int r = 0; r < finding.effects().size(); r++) {
      Response response = problem().responses().get(r);
      Effect effect = finding.effects().get(r);
      if (effect.isEstimated()) {
        size =
            Math.max(
                size,
                Math.abs(effect.estimate()) / (response.hasThresholds() ? response.mustFind() : 1));
      }
    }
    return size;
  }

  /**
   * The largest effect that a factor not yet found important could still have: an estimate where
   * the model is random.
   *
   * @param runs how many runs had been made
   * @param values the limit for each response, as a magnitude in its units
   */
  record Limit(int runs, List<Double> values) {
    /** Copies the list. */
    public Limit {
      values = List.copyOf(values);
    }
  }
}
