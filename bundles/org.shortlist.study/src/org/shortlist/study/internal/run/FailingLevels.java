// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Scenario;

/**
 * Finds a smallest set of levels that makes a model fail.
 *
 * <p>It takes a scenario that works and differs from the failed one in as many factors as possible,
 * since a level that the two shared could never be blamed. The way between them is halved until one
 * factor's step turns success into failure. That factor stays at its failing level, and the way
 * before it is searched again, until the levels found fail on their own. That is about log2 K runs
 * for each.
 */
final class FailingLevels {
  /** A failure that needs more levels than this is put down to many factors together. */
  static final int MOST_CULPRITS = 5;

  /** Halvings of a culprit's range, which place the border within an eighth of it. */
  static final int NARROWINGS = 3;

  /** A control may fail for a cause of its own, so a second is tried then. */
  private static final int CONTROLS = 2;

  private final List<Factor> factors;
  private final double[] bad;
  private final Predicate<Scenario> model;
  private final List<Integer> culprits = new ArrayList<>();
  private double[] good;
  private boolean sawFailure;

  /** How a search ended. */
  enum Outcome {
    FOUND,
    /** Nothing that was tried works. */
    FAILS_EVERYWHERE,
    /** Nothing that was tried fails, however near to the failed run. */
    NOT_REPEATED,
    MANY_FACTORS
  }

  /**
   * A culprit and how far its level must move.
   *
   * @param level its coded level in the failed run
   * @param fails the last coded level on the way from there at which the model failed
   * @param works the first at which it ran, while the other culprits kept their levels
   */
  record Border(int row, double level, double fails, double works) {}

  /**
   * Prepares a search.
   *
   * @param model tells whether a scenario fails
   */
  FailingLevels(List<Factor> factors, Scenario failed, Predicate<Scenario> model) {
    this.factors = factors;
    this.bad = coded(failed);
    this.good = bad;
    this.model = model;
  }

  private static double[] coded(Scenario scenario) {
    return IntStream.range(0, scenario.size()).mapToDouble(scenario::coded).toArray();
  }

  /**
   * Searches.
   *
   * @param succeeded scenarios that worked before the failure
   * @param admissible whether a scenario keeps to the study's limits
   */
  Outcome search(List<Scenario> succeeded, Predicate<Scenario> admissible) {
    List<Scenario> references = new ArrayList<>(List.of(opposite(false), opposite(true)));
    succeeded.stream().max(Comparator.comparingLong(this::distance)).ifPresent(references::add);
    for (Scenario reference : references) {
      if (distance(reference) > 0 && admissible.test(reference) && !model.test(reference)) {
        good = coded(reference);
        return bisect(succeeded);
      }
    }
    return Outcome.FAILS_EVERYWHERE;
  }

  private long distance(Scenario scenario) {
    return IntStream.range(0, bad.length).filter(row -> scenario.coded(row) != bad[row]).count();
  }

  /** The mirror image of the failed scenario, or the centre for the factors that have one. */
  private Scenario opposite(boolean centred) {
    double[] coded = bad.clone();
    for (int row = 0; row < coded.length; row++) {
      Factor factor = factors.get(row);
      if (!factor.isDummy()) {
        coded[row] = centred && factor.hasCentre() ? 0 : -bad[row];
      }
    }
    return Scenario.of(coded);
  }

  private Outcome bisect(List<Scenario> succeeded) {
    List<Integer> way =
        IntStream.range(0, bad.length).filter(row -> good[row] != bad[row]).boxed().toList();
    int end = way.size();
    do {
      if (culprits.size() == MOST_CULPRITS) {
        return Outcome.MANY_FACTORS;
      }
      int works = 0;
      while (end - works > 1) {
        int middle = (works + end) / 2;
        if (fails(way.subList(0, middle))) {
          end = middle;
        } else {
          works = middle;
        }
      }
      culprits.add(0, way.get(--end));
      // A failure that came by chance would have every factor blamed in turn.
      if (!sawFailure && end > 2 && !failsWithout(way, 0) && !failsWithout(way, 1)) {
        return Outcome.NOT_REPEATED;
      }
    } while (end > 0 && !fails(List.of()));
    return stillWorks(way, succeeded) ? Outcome.FOUND : Outcome.FAILS_EVERYWHERE;
  }

  /**
   * A model that has stopped altogether, say for its licence, fails every new run, which would get
   * some factor blamed. So a new scenario next to the working one must run.
   */
  private boolean stillWorks(List<Integer> way, List<Scenario> succeeded) {
    List<Scenario> controls =
        way.stream()
            .filter(row -> !culprits.contains(row))
            .sorted(Comparator.reverseOrder())
            .map(
                row -> {
                  double[] coded = good.clone();
                  coded[row] = bad[row];
                  return Scenario.of(coded);
                })
            .filter(scenario -> !succeeded.contains(scenario))
            .limit(CONTROLS)
            .toList();
    return controls.isEmpty() || !controls.stream().allMatch(model);
  }

  private boolean failsWithout(List<Integer> way, int step) {
    return fails(way.stream().filter(row -> !row.equals(way.get(step))).toList());
  }

  /** Whether the working scenario fails once the culprits and some more take the failing levels. */
  private boolean fails(List<Integer> more) {
    boolean fails = model.test(Scenario.of(withFailingLevels(more)));
    sawFailure |= fails;

    return fails;
  }

  private double[] withFailingLevels(List<Integer> more) {
    double[] coded = good.clone();
    culprits.forEach(row -> coded[row] = bad[row]);
    more.forEach(row -> coded[row] = bad[row]);
    return coded;
  }

  /** The culprits of a search that found some, in the table's order, each with its border. */
  List<Border> borders() {
    return culprits.stream().map(this::border).toList();
  }

  private Border border(int row) {
    Factor factor = factors.get(row);
    double[] coded = withFailingLevels(List.of());
    double fails = bad[row];
    double works = good[row];
    for (int i = 0; i < NARROWINGS && factor.isNumber(); i++) {
      coded[row] = (fails + works) / 2;
      double value = factor.levelAt(coded[row]).number();
      if (value == factor.levelAt(fails).number()
          || (value != factor.levelAt(works).number() && model.test(Scenario.of(coded)))) {
        fails = coded[row];
      } else {
        works = coded[row];
      }
    }
    return new Border(row, bad[row], fails, works);
  }

  /** The level nearest to the failing one at which the model ran, if that leaves a range. */
  static Optional<Level> narrower(Factor factor, Border border) {
    double value = factor.levelAt(border.works()).number();
    return (value - factor.low().number()) * (value - factor.high().number()) < 0
        ? Optional.of(factor.levelAt(border.works()))
        : Optional.empty();
  }
}
