// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.run.FailingLevels.Border;
import org.shortlist.text.internal.Noun;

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
    return StudyMessages.get(
            "failureAdvice.failsWhen",
            borders.stream().map(this::state).collect(Collectors.joining(" and ")))
        + " "
        + StudyMessages.get(
            narrower.isEmpty() ? "failureAdvice.chooseAnother" : "failureAdvice.narrower", narrower)
        + limit().map(limit -> " " + StudyMessages.get("failureAdvice.limit", limit)).orElse("");
  }

  private String state(Border border) {
    Level level = factor(border).levelAt(border.level());
    return StudyMessages.get(
        "failureAdvice.factorIs",
        factor(border).name(),
        Math.abs(border.level()) == 1 ? side(border) + " (" + level + ")" : level);
  }

  private String change(Border border, Level level) {
    return StudyMessages.get("failureAdvice.setLevel", side(border), factor(border).name(), level);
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
      case FAILS_EVERYWHERE -> StudyMessages.get("failureAdvice.anyLevel");
      case NOT_REPEATED -> StudyMessages.get("failureAdvice.chance");
      case MANY_FACTORS, FOUND ->
          StudyMessages.get(
              "failureAdvice.manyFactors", Noun.LEVEL.count(FailingLevels.MOST_CULPRITS));
    };
  }
}
