// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.util.stream.DoubleStream;

/** Keeps the labels along an axis from colliding. */
final class Spacing {
  private Spacing() {}

  /**
   * Moves rising positions apart, between 0 and {@code right}: to the mean of pushing them right,
   * and of pushing them left.
   */
  static double[] spread(double[] wanted, double spacing, double right) {
    int count = wanted.length;
    double[] pushedRight = wanted.clone();
    double[] pushedLeft = wanted.clone();
    for (int i = 1; i < count; i++) {
      pushedRight[i] = Math.max(pushedRight[i], pushedRight[i - 1] + spacing);
      pushedLeft[count - 1 - i] = Math.min(wanted[count - 1 - i], pushedLeft[count - i] - spacing);
    }
    double[] spread = new double[count];
    for (int i = 0; i < count; i++) {
      double mean = Math.max((pushedRight[i] + pushedLeft[i]) / 2, (i + 0.5) * spacing);
      spread[i] = Math.min(mean, right - (count - 1 - i) * spacing);
    }
    return spread;
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  static double roundUp(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(round -> round >= step)
        .findFirst()
        .orElse(10 * power);
  }
}
