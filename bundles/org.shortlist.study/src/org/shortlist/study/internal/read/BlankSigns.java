// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.text.internal.Noun;

/**
 * What a blank sign means: {@code +} in format 1, and unknown from format 2 on.
 *
 * @param written the factors with only the signs that their table gives
 */
record BlankSigns(int format, List<Factor> written) {
  /** The factors as they are screened. */
  List<Factor> factors() {
    return format < Keys.SIGNLESS_FORMAT
        ? written
        : written.stream()
            .map(factor -> factor.hasSign() ? factor : factor.withSign(Sign.UNKNOWN))
            .toList();
  }

  /** What blank signs risk or cost, under a method that rests on signs. */
  Optional<Fault> warning(Problem problem) {
    MethodDescriptor method = Methods.of(problem);
    long blank =
        written.stream()
            .filter(factor -> !factor.isDummy())
            .filter(factor -> problem.responses().stream().anyMatch(r -> !factor.hasSign(r.name())))
            .count();
    if (blank == 0 || !method.has(MethodTrait.NEEDS_SIGNS)) {
      return Optional.empty();
    }
    Fault fault = format < Keys.SIGNLESS_FORMAT ? risk(blank) : cost(problem, method, blank);
    return Optional.of(fault.asWarning());
  }

  private static Fault risk(long blank) {
    return Fault.atKey(
        "format",
        StudyMessages.get(
                blank == 1 ? "blankSigns.takenAsPlus.one" : "blankSigns.takenAsPlus.many",
                Noun.FACTOR.count(blank))
            + " "
            + StudyMessages.get("blankSigns.takenAsPlus.risk"),
        StudyMessages.get("blankSigns.takenAsPlus.remedy"));
  }

  private static Fault cost(Problem problem, MethodDescriptor method, long blank) {
    boolean mirrors = problem.options().mirror().orElse(true);
    return Fault.atKey(
        "method.name",
        StudyMessages.get(
                "blankSigns.measuredAlone", method.method().id(), Noun.BLANK_SIGN.count(blank))
            + " "
            + (problem.randomness() == Randomness.NONE
                ? StudyMessages.get(
                    "blankSigns.measuredAlone.cost", Noun.RUN.count(blank * (mirrors ? 2 : 1)))
                : StudyMessages.get("blankSigns.measuredAlone.noSaving")),
        StudyMessages.get(
            problem.options().method() == Method.AUTO
                ? "blankSigns.measuredAlone.fillIn"
                : "blankSigns.measuredAlone.fillInOrAuto"));
  }
}
