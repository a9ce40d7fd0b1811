// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A Monte Carlo estimate.
 *
 * @param value the mean over the studies
 * @param error its standard error
 */
public record Mean(double value, double error) {
  /** A figure that involves no chance. */
  public static Mean exact(double value) {
    return new Mean(value, 0);
  }

  /** The share of studies in which something happened. */
  public static Mean share(long count, long studies) {
    double share = (double) count / studies;
    return new Mean(share, Math.sqrt(share * (1 - share) / studies));
  }

  /** The mean of a sample. */
  public static Mean of(SummaryStatistics sample) {
    return new Mean(sample.getMean(), sample.getStandardDeviation() / Math.sqrt(sample.getN()));
  }

  /** A multiple. */
  public Mean times(double factor) {
    return new Mean(factor * value, Math.abs(factor) * error);
  }

  /** The ratio to an independent estimate. */
  public Mean over(Mean other) {
    double ratio = value / other.value;
    return new Mean(ratio, ratio * Math.hypot(error / value, other.error / other.value));
  }

  /** The value, and its error unless that is zero. A dash if there is no value. */
  public String format(int decimals) {
    if (Double.isNaN(value)) {
      return "-";
    }
    String number = "%,." + decimals + "f";
    return String.format(Locale.ROOT, error > 0 ? number + " ± " + number : number, value, error);
  }
}
