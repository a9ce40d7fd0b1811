// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.Optional;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.analysis.internal.Lead.Strength;

/**
 * Tells whether an unexplained change is worth following, and how far. All figures are in
 * tolerances.
 *
 * @param size the change
 * @param noise the standard deviation that noise gives it
 * @param background the same for small effects
 */
record LeadRating(Contrast contrast, double size, double noise, double background) {
  /** A change below this is not followed. */
  private static final double WORTH_FOLLOWING = 0.7;

  /** The half of a telling change is kept from this size, if noise may have shrunk it. */
  private static final double WORTH_KEEPING = 0.5;

  /** A few small effects can reach a tolerance together, so a group must show this much. */
  private static final double STRONG_IN_A_GROUP = 1.25;

  /** One factor's plain change is suspect from this size, since its whole group showed less. */
  private static final double STRONG_OUT_OF_A_GROUP = 0.75;

  /** A draw may have a factor near its centre, where it shows a third of its effect. */
  private static final double STRONG_IN_A_DRAW = 0.6;

  /** Leads are ordered by their likelihood ratio for an effect that shows at this size. */
  private static final double SOUGHT = 1.5;

  /** The variance of what such an effect shows. */
  private static final double VARIANCE_OF_THE_SOUGHT = 0.225;

  /** A change within this many standard deviations of noise is no lead. */
  private static final double ORDINARY = 2;

  /** One of this many is seldom made by noise or small effects. */
  private static final double CLEAR = 2.5;

  /**
   * Always taking the larger half of many small effects keeps a change at about two standard
   * deviations of its background, whereas a lone effect stands out more at each step.
   */
  private static final double STANDS_OUT = 3.5;

  private static final double STILL_STANDS_OUT = 3;

  /**
   * The strength of the change; empty if it is no lead.
   *
   * @param parent that of the lead of which it is a half; weak if there is none
   * @param grouped whether the search measured some factors only in groups
   */
  Optional<Strength> strength(Strength parent, boolean grouped) {
    if (size < ORDINARY * noise && parent == Strength.WEAK) {
      return Optional.empty();
    }
    if (isStrong(parent, grouped)) {
      return Optional.of(Strength.STRONG);
    }
    boolean surprising =
        parent == Strength.WEAK
            ? size > Math.max(1, CLEAR * Math.hypot(noise, isUsuallyQuiet() ? 0 : background))
            : size > Math.max(WORTH_KEEPING, 1 - ORDINARY * noise);
    if (surprising) {
      return Optional.of(Strength.SURPRISING);
    }
    return size < WORTH_FOLLOWING ? Optional.empty() : Optional.of(Strength.WEAK);
  }

  private boolean isStrong(Strength parent, boolean grouped) {
    int factors = contrast.stretch().size();
    if (parent == Strength.STRONG && staysStrong(factors)) {
      return true;
    }
    if (factors == 1) {
      return size > (grouped && contrast.part() == Part.ODD ? STRONG_OUT_OF_A_GROUP : 1);
    }
    return size > STRONG_IN_A_GROUP
        && (factors == 2 || size >= STANDS_OUT * Math.hypot(noise, background));
  }

  /**
   * A half must show less to stay strong, since effects that cancel share a change between them.
   */
  private boolean staysStrong(int factors) {
    boolean inside = contrast.stretch().layout() == TrailStretch.Layout.DRAW;
    double least = inside ? STRONG_IN_A_DRAW : factors <= 2 ? STRONG_OUT_OF_A_GROUP : 1;
    return size > least
        && (factors <= 2 || size >= STILL_STANDS_OUT * Math.hypot(noise, background));
  }

  /** Small effects add up in odd parts, and the mean of a large curve shifts every draw. */
  private boolean isUsuallyQuiet() {
    return contrast.part() != Part.ODD && contrast.stretch().layout() != TrailStretch.Layout.DRAW;
  }

  /** The logarithm of the likelihood ratio, for one large effect against none. */
  double promise() {
    return SOUGHT
        * (size - SOUGHT / 2)
        / (background * background + noise * noise + VARIANCE_OF_THE_SOUGHT);
  }
}
