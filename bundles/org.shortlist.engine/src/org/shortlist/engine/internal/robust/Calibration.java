// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

/** Holds the forecasts' variances to their record: how far they really missed on new blocks. */
final class Calibration {
  private final RobustPolicy.Forecasts policy;
  private double ratio = 1;
  private double lastSquare;

  Calibration(RobustPolicy.Forecasts policy) {
    this.policy = policy;
  }

  /** Notes the misses of the columns that hold these factors. */
  void note(BlockLayout layout, int[] places, double[] misses, EffectForecast forecast) {
    boolean[] used = new boolean[layout.size()];
    for (int place : places) {
      used[layout.column(place)] = true;
    }
    double[] variances = forecast.missVariances(layout);
    lastSquare = places.length == 0 ? lastSquare : Double.MAX_VALUE;
    for (int column = 0; column < used.length; column++) {
      if (used[column]) {
        double square = misses[column] * misses[column];
        double seen =
            Math.min(square / variances[column], policy.surprise() * policy.surprise() * ratio);
        ratio += (seen - ratio) / policy.record();
        lastSquare = Math.min(lastSquare, square);
      }
    }
  }

  /** What a forecast's variance should be multiplied by. */
  double ratio() {
    return Math.max(policy.leastRatio(), ratio);
  }

  /** The least variance to expect, so that a sudden good fit is tried before it is trusted. */
  double least() {
    return policy.distrust() * lastSquare;
  }
}
