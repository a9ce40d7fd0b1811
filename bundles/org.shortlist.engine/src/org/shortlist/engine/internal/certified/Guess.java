package org.shortlist.engine.internal.certified;

/** What the policy believes of one cell's effect on one response. {@link Belief} writes it. */
final class Guess {
  /** The mean, given the runs and the prior. */
  double mean;

  /** The variance about that mean. */
  double variance;

  /** The mean without the cell's own prior, which pulls towards zero: the estimate to report. */
  double estimate;

  /** The variance of that estimate; infinite until the cell has been measured. */
  double estimateVariance = Double.POSITIVE_INFINITY;

  /** The chance that the effect is more than negligible. */
  double active = 0.5;

  /** The precision of the normal that stands in for the prior; 0 until the first fit. */
  double sitePrecision;

  /** That precision times the stand-in's mean. */
  double siteShift;

  /** The sum of squared effects of the cells merged into this one. */
  double unevenness;

  double deviation() {
    return Math.sqrt(variance);
  }

  /** Starts the fit from a mean and a variance. */
  void start(double atMean, double withVariance) {
    mean = atMean;
    variance = withVariance;
    sitePrecision = 1 / withVariance;
    siteShift = atMean / withVariance;
  }
}
