// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.stream.DoubleStream;

/** The origin and the unit in which one response is fitted, so that any output can be squared. */
final class OutputScale {
  /** In the unit, no output counts as further than this from the origin. */
  private static final double FURTHEST = 1e30;

  private double origin;
  private double unit;

  /** With a unit of 0, the first output that is off the origin sets it. */
  OutputScale(double unit) {
    this.unit = unit;
  }

  /** Takes the median of some outputs as the origin, so that no wild one is. */
  void centre(double[] outputs) {
    origin = DoubleStream.of(outputs).sorted().toArray()[outputs.length / 2];
  }

  double[] scaled(double[] outputs) {
    double[] scaled = new double[outputs.length];
    for (int run = 0; run < outputs.length; run++) {
      double half = outputs[run] / 2 - origin / 2;
      unit = unit == 0 ? Math.abs(half) : unit;
      scaled[run] = half == 0 ? 0 : Math.max(-FURTHEST, Math.min(FURTHEST, half / unit * 2));
    }
    return scaled;
  }

  /** The unit, in the response's own. */
  double unit() {
    return unit;
  }
}
