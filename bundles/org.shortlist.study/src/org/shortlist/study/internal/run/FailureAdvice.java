// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.internal.run.FailingLevels.Border;
import org.shortlist.text.internal.Figures;

/** The levels that make a model fail in plain words, with the changes that would avoid them. */
final class FailureAdvice {
  private final List<Factor> factors;
  private final List<Border> borders;

  FailureAdvice(List<Factor> factors, List<Border> borders) {
    this.factors = factors;
    this.borders = borders;
  }

  List<Culprit> culprits() {
    return borders.stream()
        .map(
            border ->
                new Culprit(
                    factor(border),
                    factor(border).levelAt(border.level()),
                    FailingLevels.narrower(factor(border), border)))
        .toList();
  }

  String words() {
    String narrower =
        borders.stream()
            .flatMap(
                border ->
                    FailingLevels.narrower(factor(border), border)
                        .map(level -> change(border, level))
                        .stream())
            .collect(Collectors.joining(", or "));
    return "The model fails when "
        + borders.stream().map(this::state).collect(Collectors.joining(" and "))
        + ". "
        + (narrower.isEmpty()
            ? "Choose another level, or hold the factor fixed by making low and high the same."
            : "It ran with a narrower range: " + narrower + ".")
        + limit().map(limit -> " The failures fit a limit of " + limit + ".").orElse("");
  }

  private String state(Border border) {
    Level level = factor(border).levelAt(border.level());
    return factor(border).name()
        + " is "
        + (Math.abs(border.level()) == 1 ? side(border) + " (" + level + ")" : level);
  }

  private String change(Border border, Level level) {
    return "set the " + side(border) + " of " + factor(border).name() + " to " + level;
  }

  private static String side(Border border) {
    return border.level() < border.works() ? "low" : "high";
  }

  /** Two quantities must often keep their order. That is suggested if both borders agree. */
  private Optional<String> limit() {
    if (borders.size() != 2) {
      return Optional.empty();
    }
    Border one = borders.get(0);
    Border other = borders.get(1);
    if (!crosses(one, other) || !crosses(other, one)) {
      return Optional.empty();
    }
    boolean rises = value(one, one.works()) > value(one, one.fails());
    if (rises == value(other, other.works()) > value(other, other.fails())) {
      return Optional.empty();
    }
    return Optional.of(
        factor(rises ? other : one).name() + " <= " + factor(rises ? one : other).name());
  }

  /** Whether a factor's border lies where it passes another's failing level. */
  private boolean crosses(Border moved, Border held) {
    double at = value(held, held.level());
    return (value(moved, moved.fails()) - at) * (value(moved, moved.works()) - at) <= 0;
  }

  private double value(Border border, double coded) {
    return factor(border).levelAt(coded).number();
  }

  private Factor factor(Border border) {
    return factors.get(border.row());
  }

  /** What a search that named no level has to say. */
  static String without(FailingLevels.Outcome outcome) {
    return switch (outcome) {
      case FAILS_EVERYWHERE ->
          "With this seed the model also fails at quite different levels, so no level seems to be the cause.";
      case NOT_REPEATED ->
          "Runs with nearly the same levels succeed, so the failure may have come by chance. Setting retries lets a study go on after such.";
      case MANY_FACTORS, FOUND ->
          "No set of up to "
              + Figures.count(FailingLevels.MOST_CULPRITS, "level")
              + " was found to cause this, so many factors seem to add up to it. Narrow the ranges.";
    };
  }
}
