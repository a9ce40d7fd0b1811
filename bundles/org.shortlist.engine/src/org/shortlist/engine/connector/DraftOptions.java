// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.util.List;
import org.shortlist.engine.Factor;

/**
 * What the user asks of a draft, beyond its output.
 *
 * @param smaller what a usual value is multiplied by for the level nearer to zero, between 0 and 1
 * @param larger what it is multiplied by for the other level, above 1
 * @param command the program that runs the model, and its arguments; empty to let the proposer find
 *     it. Only a connector with a list setting named {@code command} is given one
 * @since 1.1
 */
public record DraftOptions(double smaller, double larger, List<String> command) {
  /** Five percent to either side, and no command. */
  public static final DraftOptions USUAL = new DraftOptions(0.95, 1.05, List.of());

  /** How far rounding may take a number times its reciprocal from 1. */
  private static final double ROUNDING = 1e-15;

  /** Checks the multipliers. */
  public DraftOptions {
    if (!(0 < smaller && smaller < 1 && 1 < larger)) {
      throw new IllegalArgumentException(smaller + " and " + larger + " do not lie around 1");
    }
    command = List.copyOf(command);
  }

  /**
   * The low and the high level around a value, before any limit of the model's. Zero goes up to 1.
   *
   * @param whole whether both must be integers. They are then at least 1 from the value, except
   *     that one of something never becomes none
   */
  public double[] levels(double usual, boolean whole) {
    if (usual == 0) {
      return new double[] {0, 1};
    }
    double size = Math.abs(usual);
    double near = size * smaller;
    double far = Math.min(size * larger, Double.MAX_VALUE);
    if (whole) {
      near = Math.max(1, size - Math.max(1, Math.rint(size - near)));
      far = size + Math.max(1, Math.rint(far - size));
    }
    return usual > 0 ? new double[] {near, far} : new double[] {-far, -near};
  }

  /**
   * A factor on the scale that these multipliers imply: logarithmic if they divide and multiply by
   * the same number, and its levels are real numbers above zero.
   */
  public Factor scaled(Factor factor) {
    boolean ratio = Math.abs(smaller * larger - 1) <= ROUNDING;
    return ratio && factor.isNumber() && !factor.isInteger() && factor.low().number() > 0
        ? factor.withLogarithmicScale()
        : factor;
  }
}
