// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

/**
 * Says which undecided factors lie so surely between the thresholds that a verdict is not worth its
 * runs.
 *
 * @param random whether the model is
 * @param forecast the latest one, in the same unit as the thresholds
 */
record BorderRule(
    RobustPolicy.Rules rules,
    boolean random,
    EffectForecast forecast,
    double ignoreBelow,
    double mustFind) {
  /** Whether a factor's effect is known to lie about between the thresholds. */
  boolean isBorderline(int place) {
    double size = Math.abs(forecast.means()[place]);
    double error = Math.sqrt(forecast.variances()[place]);
    double errors = random ? rules.noisyBorderErrors() : rules.borderErrors();
    double gap = mustFind - ignoreBelow;
    return size + errors * error < mustFind
        && size + error > ignoreBelow - rules.borderMargin() * gap
        && size + rules.borderReach() * error > ignoreBelow
        && error > rules.sharpError() * gap;
  }

  /** Whether a borderline factor is known so well that it may wait for the others. */
  boolean mayWait(int place) {
    double most = rules.waitingError() * (mustFind - ignoreBelow);
    return forecast.variances()[place] < most * most
        && Math.abs(forecast.means()[place]) > ignoreBelow - most / 2;
  }
}
