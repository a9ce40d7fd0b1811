// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;

/**
 * A discarded factor that validation found to matter.
 *
 * @param name the factor
 * @param response the response on which it was found
 * @param action how it acts
 * @param size the root mean square of the change that it makes, over fresh settings of the others
 * @param effect the mean of that change with its sign, from the lower of its two levels
 * @param partners the factors that it was found to interact with
 * @param how its action in a few words, such as "interacts with x0"
 */
public record MissedFactor(
    String name,
    String response,
    Action action,
    double size,
    double effect,
    List<String> partners,
    String how) {
  /** Copies the list. */
  public MissedFactor {
    partners = List.copyOf(partners);
  }

  /** How a factor escaped the search. */
  public enum Action {
    /** A plain effect, which others in its group cancelled. */
    CANCELLED,
    /** A plain effect, which the search measured alone and found smaller. */
    UNDERESTIMATED,
    /** It changes the response most between its levels. */
    CURVE,
    /** Its effect depends on other factors. */
    INTERACTION
  }
}
