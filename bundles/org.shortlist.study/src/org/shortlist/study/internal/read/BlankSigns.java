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
import org.shortlist.text.internal.Figures;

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
        Figures.count(blank, "factor")
            + (blank == 1 ? " has" : " have")
            + " no sign, which format 1 takes as +. One that lowers the response can cancel another,"
            + " and both are then missed.",
        "Set format = 2, where a blank sign is unknown, or write + where you are sure of it.");
  }

  private static Fault cost(Problem problem, MethodDescriptor method, long blank) {
    boolean mirrors = problem.options().mirror().orElse(true);
    return Fault.atKey(
        "method.name",
        "The method "
            + method.method().id()
            + " needs signs, so it takes "
            + Figures.count(blank, "blank sign")
            + " as ? and measures each such factor alone. "
            + (problem.randomness() == Randomness.NONE
                ? "That costs about " + Figures.count(blank * (mirrors ? 2 : 1), "run") + "."
                : "That forgoes the runs which groups would save."),
        "Fill in the signs that you are sure of"
            + (problem.options().method() == Method.AUTO
                ? "."
                : ", or choose auto, which needs none."));
  }
}
