// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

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

  /**
   * Whether the search has ended. It may end with factors undecided: with {@code top}, or if they
   * are {@linkplain #borderline}.
   */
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

  /**
   * The responses, with thresholds in their own units. Those given as shares appear as they came
   * to, and as no thresholds until the search has fixed them.
   *
   * @since 1.1
   */
  default List<Response> responses() {
    return problem().responses().stream()
        .map(response -> response.relative() ? response.withThresholds(0, 0) : response)
        .toList();
  }

  /**
   * About how many more runs would settle the {@link #borderline} factors; empty if there are none.
   *
   * @since 1.1
   */
  default OptionalInt runsToSettle() {
    return OptionalInt.empty();
  }

  /**
   * The factor table's rows whose effects were seen to depend strongly on the other factors'
   * levels. A method that does not look for that names none.
   *
   * @since 1.1
   */
  default List<Integer> interacting() {
    return List.of();
  }

  /**
   * The factors that a finished search left undecided because they lie near the thresholds, largest
   * first. {@link MethodOptions#settle} goes on until there are none.
   *
   * @since 1.1
   */
  default List<Finding> borderline() {
    return finished() && runsToSettle().isPresent() ? ranked(Verdict.UNDECIDED) : List.of();
  }

  /**
   * All factors by their best estimates, largest first, whatever their verdicts. Those without an
   * estimate follow in the table's order. The place of an undecided factor is not yet proven.
   *
   * @since 1.1
   */
  default List<Finding> ranking() {
    return ranked(findings());
  }

  /** How many factors have this {@link Finding#verdict}, dummies included. */
  default int count(Verdict verdict) {
    return (int) findings().stream().filter(finding -> finding.verdict() == verdict).count();
  }

  /**
   * The important factors, largest first. Responses compare in units of their {@link
   * Response#mustFind}, or in their own without one.
   */
  default List<Finding> important() {
    return ranked(Verdict.IMPORTANT);
  }

  private List<Finding> ranked(Verdict verdict) {
    return ranked(findings().stream().filter(finding -> finding.verdict() == verdict).toList());
  }

  private List<Finding> ranked(List<Finding> some) {
    List<Response> responses = responses();
    double[] sizes = some.stream().mapToDouble(finding -> size(finding, responses)).toArray();
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -sizes[index]))
        .map(some::get)
        .toList();
  }

  /** Below zero without an estimate. */
  private static double size(Finding finding, List<Response> responses) {
    double size = -1;
    for (int r = 0; r < finding.effects().size(); r++) {
      Response response = responses.get(r);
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
