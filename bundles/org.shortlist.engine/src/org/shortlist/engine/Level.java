// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * A value of a factor: a number, an integer or a word. It keeps its spelling, so that {@code 3}
 * never reaches a model as {@code 3.0}, and those two are not equal.
 *
 * @param text the value as the model gets it. Any text that is not a decimal number, such as {@code
 *     1,5}, is a word
 */
public record Level(String text) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final MathContext DIGITS = new MathContext(15);

  /**
   * A real level, to 15 significant digits and never spelled as an integer.
   *
   * @throws IllegalArgumentException if the value is not finite
   */
  public static Level of(double value) {
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("A level must be a finite number, not " + value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    int magnitude = rounded.precision() - rounded.scale();
    String text = magnitude < -6 || magnitude > 15 ? rounded.toString() : rounded.toPlainString();
    return new Level(INTEGER.matcher(text).matches() ? text + ".0" : text);
  }

  /** An integer level. */
  public static Level of(long value) {
    return new Level(Long.toString(value));
  }

  /** Whether the text is a decimal number. */
  public boolean isNumber() {
    return NUMBER.matcher(text).matches();
  }

  /** Whether the text is a number with neither point nor exponent. */
  public boolean isInteger() {
    return INTEGER.matcher(text).matches();
  }

  /** The value as a number, or NaN for a word. */
  public double number() {
    return isNumber() ? Double.parseDouble(text) : Double.NaN;
  }

  @Override
  public String toString() {
    return text;
  }
}
