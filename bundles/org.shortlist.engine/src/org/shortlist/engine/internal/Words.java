package org.shortlist.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells figures inside the engine's sentences, the same in every locale. */
public final class Words {
  private static final MathContext DIGITS = new MathContext(4);

  private Words() {}

  /** A number to four significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    int magnitude = rounded.precision() - rounded.scale();
    return magnitude < -6 || magnitude > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** A probability as a percentage. */
  public static String percent(double probability) {
    return number(100 * probability) + "%";
  }
}
