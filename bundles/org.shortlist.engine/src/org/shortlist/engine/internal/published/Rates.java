// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Effect;
import org.shortlist.engine.internal.bifurcation.Estimate;

/**
 * The user's error rates, shared among the responses by Bonferroni's inequality (Shi, Kleijnen and
 * Liu 2014, section 2.4).
 *
 * @param alpha α, for a factor over all responses
 * @param power γ
 * @param responses n
 */
record Rates(double alpha, double power, int responses) {
  /** α/n, or half of it for each side of a two-sided test. */
  double falseAlarm(boolean twoSided) {
    return alpha / responses / (twoSided ? 2 : 1);
  }

  /** The t interval at 1 - α, for one effect on its own. */
  Effect interval(Estimate estimate) {
    return estimate.within(estimate.margin(alpha / 2));
  }

  /** (1 - γ)/n. */
  double miss() {
    return (1 - power) / responses;
  }
}
