// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

/**
 * An unexplained change that is worth following.
 *
 * @param promise how likely it is to come from one large effect; for ordering only
 * @param background the variance that small effects would give it
 */
record Lead(Contrast contrast, Strength strength, double promise, double background) {
  /** How much a change says, from least to most. */
  enum Strength {
    /** Small effects could have made it. */
    WEAK,
    /** Small effects seldom make one like it. */
    SURPRISING,
    /** It is too large and too narrow for small effects to have made it. */
    STRONG
  }

  TrailStretch stretch() {
    return contrast.stretch();
  }
}
