// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.List;

/**
 * What the search believes of one response. A poor forecast costs runs, never a verdict.
 *
 * @param level twice the mean output
 * @param levelVariance how unsure that is
 * @param means each factor's effect, by place
 * @param variances how unsure each is
 * @param interactions those among the largest effects
 * @param unexplained the variation that none of these terms could explain
 */
record EffectForecast(
    double level,
    double levelVariance,
    double[] means,
    double[] variances,
    List<Interaction> interactions,
    Unexplained unexplained) {

  /** The place of the largest effect. */
  int largest() {
    int largest = 0;
    for (int place = 1; place < means.length; place++) {
      largest = Math.abs(means[place]) > Math.abs(means[largest]) ? place : largest;
    }
    return largest;
  }

  /** For each column of a layout, the part of its miss's variance that comes from unsure terms. */
  double[] doubts(BlockLayout layout) {
    double[] doubts = layout.totals(variances);
    doubts[0] += levelVariance;
    for (Interaction term : interactions) {
      doubts[layout.column(term.first(), term.second())] += term.variance();
    }
    return doubts;
  }

  /** For each column of a layout, the variance of the forecast's miss. */
  double[] missVariances(BlockLayout layout) {
    double[] variances = doubts(layout);
    double[] noise = unexplained.variances(layout);
    for (int column = 0; column < noise.length; column++) {
      variances[column] += noise[column];
    }
    return variances;
  }

  /** For each factor, the variance of its own change that known interactions bring to a layout. */
  double[] ownVariances(BlockLayout layout) {
    double[] own = new double[means.length];
    for (Interaction term : interactions) {
      double square = term.mean() * term.mean();
      own[term.first()] += layout.column(term.second()) == 0 ? square : 0;
      own[term.second()] += layout.column(term.first()) == 0 ? square : 0;
    }
    return own;
  }

  /**
   * A term of two factors, by their places.
   *
   * @param mean what the effect of either gains when the other is high, and loses when it is low
   */
  record Interaction(int first, int second, double mean, double variance) {}
}
