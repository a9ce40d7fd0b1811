// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.fab;

import java.util.Arrays;

/** The products, which differ only in how often they pass through the fab. */
enum WaferRecipe {
  A(0.15, 20),
  B(0.35, 15),
  C(0.30, 12),
  D(0.20, 10);

  private final double share;
  private final int passes;

  WaferRecipe(double share, int passes) {
    this.share = share;
    this.passes = passes;
  }

  /** Its share of the cassettes released. */
  double share() {
    return share;
  }

  int passes() {
    return passes;
  }

  static double meanPasses() {
    return Arrays.stream(values()).mapToDouble(recipe -> recipe.share * recipe.passes).sum();
  }

  /** The product that a uniform number picks. */
  static WaferRecipe pick(double uniform) {
    double below = 0;
    for (WaferRecipe recipe : values()) {
      below += recipe.share;
      if (uniform < below) {
        return recipe;
      }
    }
    return D;
  }
}
