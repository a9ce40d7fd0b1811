// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;

/**
 * Notices a response that never changes, one printed too coarsely, and one that its logarithm would
 * suit better.
 */
final class SpreadWatch {
  /** So many equal outputs deserve a warning before the search has ended. */
  private static final int FLAT_RUNS = 10;

  /** Fewer outputs tell nothing of their shape. */
  private static final int SHAPE_RUNS = 8;

  /** The least ratio of the largest output to the smallest at which a logarithm helps. */
  private static final double WIDE = 10;

  /** The skewness from which outputs count as lopsided. Their logarithms must have under half. */
  private static final double LOPSIDED = 1;

  /** Outputs look rounded if they are over so many steps from zero, and fewer apart. */
  private static final double FEW_STEPS = 30;

  private final Response response;
  private final Skewness plain = new Skewness();
  private final Skewness logarithms = new Skewness();
  private int decimals = Integer.MIN_VALUE;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  SpreadWatch(Response response) {
    this.response = response;
  }

  /** Takes note of an output, as the model gave it. */
  void observe(double output) {
    least = Math.min(least, output);
    most = Math.max(most, output);
    plain.increment(output);
    decimals = Math.max(decimals, BigDecimal.valueOf(output).stripTrailingZeros().scale());
    if (least > 0) {
      logarithms.increment(StrictMath.log(output));
    }
  }

  /** The warning that every run gave the same output, if so. */
  Optional<String> flatWarning(boolean finished) {
    if (least != most || plain.getN() < (finished ? 2 : FLAT_RUNS)) {
      return Optional.empty();
    }
    return Optional.of(
        EngineMessages.get(
            "spreadWatch.constant",
            response.name(),
            Numerals.number(plain.getN()),
            Numerals.number(most)));
  }

  /**
   * The warning that the outputs move only in their last digits, by steps that could hide an
   * effect.
   *
   * @param ignoreBelow the threshold in the outputs' units, or 0 if there is none yet
   */
  Optional<String> roundingWarning(double ignoreBelow) {
    if (response.logarithmic() || ignoreBelow == 0 || plain.getN() < SHAPE_RUNS || least == most) {
      return Optional.empty();
    }
    double step = BigDecimal.ONE.movePointLeft(decimals).doubleValue();
    double few = FEW_STEPS * step;
    if (step <= ignoreBelow || most - least > few || (least < few && most > -few)) {
      return Optional.empty();
    }
    return Optional.of(
        EngineMessages.get(
            "spreadWatch.coarse",
            response.name(),
            Numerals.number(step),
            Numerals.number(ignoreBelow)));
  }

  /** The hint to screen the logarithm, if the outputs are widely spread and that evens them out. */
  Optional<String> logarithmHint() {
    boolean helps =
        !response.logarithmic()
            && plain.getN() >= SHAPE_RUNS
            && least > 0
            && most >= WIDE * least
            && plain.getResult() > LOPSIDED
            && Math.abs(logarithms.getResult()) < plain.getResult() / 2;
    if (!helps) {
      return Optional.empty();
    }
    return Optional.of(
        EngineMessages.get(
            "spreadWatch.skewed", response.name(), Numerals.number(least), Numerals.number(most)));
  }
}
