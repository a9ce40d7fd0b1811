// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Spells figures inside the engine's sentences, the same in every locale. */
public final class Numerals {
  private static final MathContext DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private Numerals() {}

  /** Four significant digits, or all that stand before the point, as in the tables of a result. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size >= 1e12 || (size != 0 && size < 1e-4)) {
      return format("0.###E0", value).replace('E', 'e');
    }
    return size >= 1000 ? format("#,##0", value) : plain(new BigDecimal(value, DIGITS));
  }

  /** A probability as a percentage. One near 1 keeps enough digits not to read as certain. */
  public static String percent(double probability) {
    BigDecimal tail = new BigDecimal(100 * Math.min(probability, 1 - probability), DIGITS);
    return plain(probability > 0.5 ? HUNDRED.subtract(tail) : tail) + "%";
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  private static String format(String pattern, double value) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
  }
}
