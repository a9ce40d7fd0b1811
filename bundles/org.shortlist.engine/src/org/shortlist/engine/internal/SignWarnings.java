// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Problem;

/** What every method says of wrong signs. */
public final class SignWarnings {
  private static final int MOST_SHOWN = 10;

  private static final Pattern WRONG_SIGN = Pattern.compile("sign (of .* )?is wrong");

  private SignWarnings() {}

  /**
   * That the factor at a place has the wrong sign for a response.
   *
   * @param oriented its effect in the direction of that sign, so a negative number
   */
  public static String ofFactor(
      Problem problem, Axis axis, int place, int response, double oriented) {
    String name = problem.responses().get(response).name();
    boolean raises = axis.real(place, response, Effect.exact(oriented)).estimate() > 0;
    return EngineMessages.get(
            raises ? "signWarnings.raises" : "signWarnings.lowers",
            axis.factor(place).name(),
            name,
            Numerals.number(Math.abs(oriented)))
        + " "
        + EngineMessages.get(
            problem.responses().size() > 1
                ? "signWarnings.changeSignFor"
                : "signWarnings.changeSign",
            raises ? "+" : "-",
            name);
  }

  /** Whether some warning already tells of a wrong sign, of a factor or in a group. */
  public static boolean isAmong(List<String> warnings) {
    return warnings.stream().anyMatch(warning -> WRONG_SIGN.matcher(warning).find());
  }

  /** The first few warnings, and a count of any others. */
  public static List<String> abridged(List<String> warnings) {
    if (warnings.size() <= MOST_SHOWN) {
      return warnings;
    }
    List<String> shown = new ArrayList<>(warnings.subList(0, MOST_SHOWN));
    shown.add(
        EngineMessages.get("signWarnings.more", Numerals.number(warnings.size() - MOST_SHOWN)));
    return shown;
  }
}
