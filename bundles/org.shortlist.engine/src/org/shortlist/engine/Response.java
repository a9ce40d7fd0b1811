// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

/**
 * An output of the model, and how large an effect on it must be to matter. Thresholds are
 * magnitudes of the change from low to high, in the response's units unless they are {@code
 * relative}.
 *
 * @param name the name by which the model reports it
 * @param ignoreBelow Δ0: an effect no larger than this is unimportant
 * @param mustFind Δ1: an effect this large must be found; at least {@code ignoreBelow}
 * @param relative whether the thresholds are shares of the largest effect, such as 0.1 for a tenth.
 *     {@link Snapshot#responses} tells what they came to. Since 1.1
 * @param logarithmic whether the output's natural logarithm is screened. Effects and thresholds are
 *     then changes in that logarithm, so an effect E multiplies the output by e^E. Since 1.1
 */
public record Response(
    String name, double ignoreBelow, double mustFind, boolean relative, boolean logarithmic) {
  /**
   * Two zeros mean no thresholds, with which {@code sb} and {@code replicated-sb} count every
   * effect, and {@code robust} ignores a tenth of the largest. The other methods need Δ0 &lt; Δ1.
   *
   * @throws IllegalArgumentException unless 0 ≤ Δ0 ≤ Δ1 and both are finite, and shares have Δ0
   *     above 0
   * @since 1.1
   */
  public Response {
    if (!(ignoreBelow >= 0 && mustFind >= ignoreBelow && Double.isFinite(mustFind))) {
      throw new IllegalArgumentException(
          "The thresholds of "
              + name
              + " must be finite with 0 <= ignoreBelow <= mustFind, but are "
              + ignoreBelow
              + " and "
              + mustFind);
    }
    if (relative && ignoreBelow == 0) {
      throw new IllegalArgumentException("The share to ignore of " + name + " must be above 0");
    }
  }

  /**
   * A response that is screened as the model gives it, with thresholds in its units.
   *
   * @throws IllegalArgumentException unless 0 ≤ Δ0 ≤ Δ1 and both are finite
   */
  public Response(String name, double ignoreBelow, double mustFind) {
    this(name, ignoreBelow, mustFind, false, false);
  }

  /**
   * A response whose effects must be found from twice the size that may be ignored.
   *
   * @throws IllegalArgumentException if {@code ignoreBelow} is negative or not finite
   */
  public static Response of(String name, double ignoreBelow) {
    return new Response(name, ignoreBelow, 2 * ignoreBelow);
  }

  /** Whether it has thresholds in its own units. Shares of the largest effect are none yet. */
  public boolean hasThresholds() {
    return mustFind > 0 && !relative;
  }

  /**
   * This response with thresholds in its own units; two zeros for none.
   *
   * @since 1.1
   */
  public Response withThresholds(double ignore, double find) {
    return new Response(name, ignore, find, false, logarithmic);
  }

  /**
   * This response with thresholds that are shares of the largest effect.
   *
   * @since 1.1
   */
  public Response withShares(double ignore, double find) {
    return new Response(name, ignore, find, true, logarithmic);
  }

  /**
   * This response, screened by its logarithm or not.
   *
   * @since 1.1
   */
  public Response withLogarithm(boolean value) {
    return new Response(name, ignoreBelow, mustFind, relative, value);
  }

  /**
   * The number that is screened for an output of the model: itself, or its logarithm.
   *
   * @throws IllegalArgumentException if a logarithm is due and the output is not above zero
   * @since 1.1
   */
  public double screened(double output) {
    if (logarithmic && !(output > 0)) {
      throw new IllegalArgumentException(name + " is " + output + ", which has no logarithm");
    }
    return logarithmic ? StrictMath.log(output) : output;
  }
}
