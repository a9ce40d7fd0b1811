// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.shortlist.engine.Level;

/**
 * A value in an exported table. Only what is made as a number is ever written as one.
 *
 * @param text how it is spelled
 * @param number its value, or NaN for text
 */
record ExportCell(String text, double number) {
  static final ExportCell EMPTY = text("");

  /** The digits that a spreadsheet keeps. */
  private static final int DIGITS = 15;

  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d+");

  static ExportCell text(String text) {
    return new ExportCell(text, Double.NaN);
  }

  /** A verdict or a state, in lower case. */
  static ExportCell word(Enum<?> value) {
    return text(value.name().toLowerCase(Locale.ROOT));
  }

  /** A number; empty for an unknown value or an open end. */
  static ExportCell of(double value) {
    if (!Double.isFinite(value)) {
      return EMPTY;
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return new ExportCell(whole ? Long.toString((long) value) : Double.toString(value), value);
  }

  /** A level as written. A code such as 007 or a long serial number is text, to keep its digits. */
  static ExportCell of(Level level) {
    boolean code =
        level.isInteger()
            && (LEADING_ZERO.matcher(level.text()).matches()
                || new BigDecimal(level.text()).precision() > DIGITS);
    return new ExportCell(level.text(), code ? Double.NaN : level.number());
  }

  boolean isNumber() {
    return Double.isFinite(number);
  }
}
