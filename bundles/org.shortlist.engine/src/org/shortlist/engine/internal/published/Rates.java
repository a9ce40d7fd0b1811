package org.shortlist.engine.internal.published;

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

  /** (1 - γ)/n. */
  double miss() {
    return (1 - power) / responses;
  }
}
