// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;

/**
 * What the policy believes of one cell's effect on one response. {@link ResponseBelief} refines it.
 */
final class GroupBelief {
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
  double standInPrecision;

  /** That precision times the stand-in's mean. */
  double standInShift;

  /** The estimate from pairs that the history no longer holds. */
  double anchor;

  /** Its variance; infinite if there is none. */
  double anchorVariance = Double.POSITIVE_INFINITY;

  /** The sum of the squared effects of the cells that were merged into this one. */
  double unevenness;

  double deviation() {
    return Math.sqrt(variance);
  }

  /**
   * Whether the effect is against a sign by some amount, beyond doubt. The prior is slow to believe
   * that, so the plain estimate is heard as well.
   *
   * @param errors by how many standard errors
   */
  boolean opposes(int sign, double amount, double errors) {
    return sign * mean + errors * deviation() < -amount
        || sign * estimate + errors * Math.sqrt(estimateVariance) < -amount;
  }

  /** The precision that does not come from the history. */
  double priorPrecision() {
    return standInPrecision + 1 / anchorVariance;
  }

  /**
   * Takes a new posterior, and works out what it would be without the stand-in.
   *
   * @param pull the slope of the history's log-likelihood at the new mean
   * @param information the history's precision for this cell if all others were known
   */
  void update(double newMean, double newVariance, double pull, double information) {
    mean = newMean;
    variance = newVariance;
    double precision = 1 / variance - standInPrecision;
    double lostInRounding = 1e-6 * standInPrecision;
    if (precision < lostInRounding) {
      double most = information + 1 / anchorVariance;
      precision = most > 0 ? Math.min(most, lostInRounding) : lostInRounding;
    }
    estimateVariance = 1 / precision;
    estimate = mean + (pull + (anchor - mean) / anchorVariance) * estimateVariance;
  }

  /** Loosens the anchor if the later pairs contradict it, as after scouting under an odd seed. */
  void doubtAnchor() {
    // Given the anchor, this is the variance of the move that those pairs make in the estimate.
    double expected = anchorVariance - estimateVariance;
    double move = estimate - anchor;
    if (expected > 1e-3 * anchorVariance && move * move > 5 * expected) {
      anchorVariance *= 2;
    }
  }

  /** Frees a cell that its stand-in pins down, so that a misplaced effect can move. */
  void loosen() {
    double loose = 1 + mean * mean;
    if (standInPrecision * loose > 1) {
      start(mean, loose);
    }
  }

  /** Starts the next fit from a mean and a variance. */
  void start(double atMean, double withVariance) {
    mean = atMean;
    variance = withVariance;
    standInPrecision = 1 / withVariance;
    standInShift = atMean / withVariance;
  }

  /** Starts as a part that may hold any of a whole's effect, and has this share of its factors. */
  void startAsPart(GroupBelief whole, double share) {
    start(share * whole.mean, 0.05 + 0.43 * (whole.mean * whole.mean + whole.variance));
    anchor = share * whole.anchor;
    anchorVariance = variance + whole.anchorVariance;
  }

  /** Starts as the sum of some parts. */
  void startAsSum(List<GroupBelief> parts) {
    anchorVariance = 0;
    for (GroupBelief part : parts) {
      mean += part.mean;
      variance += part.variance;
      anchor += part.anchor;
      anchorVariance += part.anchorVariance;
      unevenness += part.mean * part.mean + part.variance;
    }
    start(mean, variance);
  }
}
