// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A quantity's value in each replication. Arithmetic goes replication by replication, which keeps
 * the standard errors right under common random numbers and unequal variances. A single value is
 * exact.
 */
final class Replicates {
  private final double[] values;

  private Replicates(double[] values) {
    this.values = values;
  }

  static Replicates of(int size, IntToDoubleFunction value) {
    return new Replicates(IntStream.range(0, size).mapToDouble(value).toArray());
  }

  int size() {
    return values.length;
  }

  double get(int replication) {
    return values[replication];
  }

  Replicates plus(Replicates other) {
    return of(size(), i -> values[i] + other.values[i]);
  }

  Replicates minus(Replicates other) {
    return plus(other.times(-1));
  }

  Replicates times(double factor) {
    return of(size(), i -> values[i] * factor);
  }

  double mean() {
    return StatUtils.mean(values);
  }

  double deviation() {
    return Math.sqrt(StatUtils.variance(values));
  }

  double standardError() {
    return deviation() / Math.sqrt(size());
  }

  /** How far the mean may lie to one side of the truth, except with chance {@code alpha}. */
  double margin(double alpha) {
    return critical(size(), alpha) * standardError();
  }

  /** The upper α quantile of Student's t for a sample's size; zero for an exact value. */
  static double critical(int size, double alpha) {
    return size < 2
        ? 0
        : new TDistribution(null, size - 1.0).inverseCumulativeProbability(1 - alpha);
  }
}
