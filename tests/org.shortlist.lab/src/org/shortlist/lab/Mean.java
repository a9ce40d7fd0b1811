package org.shortlist.lab;

import java.util.Locale;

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

  /** The value, and its error unless that is zero. A dash if there is no value. */
  public String format(int decimals) {
    if (Double.isNaN(value)) {
      return "-";
    }
    String number = "%,." + decimals + "f";
    return String.format(Locale.ROOT, error > 0 ? number + " ± " + number : number, value, error);
  }
}
