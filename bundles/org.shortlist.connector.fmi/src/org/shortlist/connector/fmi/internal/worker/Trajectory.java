// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.util.DoubleSummaryStatistics;

/** Reduces a variable's values at the ends of the steps to its response. */
final class Trajectory {
  private final FmuJob.Probe probe;
  private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
  private double firstTime;
  private double lastTime;
  private double last;
  private double area;

  Trajectory(FmuJob.Probe probe) {
    this.probe = probe;
  }

  FmuJob.Probe probe() {
    return probe;
  }

  void add(double time, double value) {
    if (seen.getCount() == 0) {
      firstTime = time;
    } else {
      area += (time - lastTime) * (probe.continuous() ? (last + value) / 2 : last);
    }
    seen.accept(value);
    lastTime = time;
    last = value;
  }

  double result() {
    return switch (probe.take()) {
      case LAST -> last;
      case MEAN -> lastTime > firstTime ? area / (lastTime - firstTime) : last;
      case MIN -> seen.getMin();
      case MAX -> seen.getMax();
    };
  }
}
