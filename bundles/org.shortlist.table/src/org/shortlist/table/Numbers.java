// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.table.internal.Cells;
import org.shortlist.table.internal.TableMessages;

/** Reads the numbers that programs print, strictly and whatever the locale. */
public final class Numbers {
  private static final int LONGEST = 1000;
  private static final int LONGEST_QUOTED = 60;

  /** Fortran writes D or Q for E, and drops the letter before an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+))(?:[eEdDqQ]([+-]?\\d+))?"
              + "|([+-]?\\d*\\.\\d+)([+-]\\d{3})");

  private static final Pattern COMMA = Pattern.compile("[+-]?[\\d.]*,[\\d.,]+([eEdD][+-]?\\d+)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan(\\(.*\\))?|na|inf|infinity|∞|1\\.#(inf|ind|qnan)\\d*)");

  private Numbers() {}

  /**
   * The finite number that the whole text spells, with a decimal point. Fortran's {@code 1.5D+03}
   * and {@code 1.2-308} are numbers; {@code 1,5}, {@code NaN} and {@code 12 kg} are not.
   */
  public static OptionalDouble parse(String text) {
    double value = value(Cells.trim(text));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A sentence on why {@link #parse} refuses a text. */
  public static String whyNot(String text) {
    String trimmed = Cells.trim(text);
    if (trimmed.isEmpty()) {
      return TableMessages.get("numbers.empty");
    }
    if (trimmed.length() > LONGEST_QUOTED) {
      return TableMessages.get("numbers.longText", trimmed.substring(0, LONGEST_QUOTED));
    }
    String quoted = "\"" + trimmed + "\"";
    if (trimmed.chars().allMatch(c -> c == '*')) {
      return TableMessages.get("numbers.fortranOverflow", quoted);
    }
    if (NOT_FINITE.matcher(trimmed).matches() || Double.isInfinite(value(trimmed))) {
      return TableMessages.get("numbers.notFinite", quoted);
    }
    if (COMMA.matcher(trimmed).matches()) {
      return TableMessages.get("numbers.comma", quoted);
    }
    return TableMessages.get("numbers.notNumber", quoted);
  }

  private static double value(String text) {
    Matcher number = NUMBER.matcher(text.replace('−', '-'));
    if (text.length() > LONGEST || !number.matches()) {
      return Double.NaN;
    }
    int mantissa = number.group(1) != null ? 1 : 3;
    String exponent = number.group(mantissa + 1);
    return Double.parseDouble(number.group(mantissa) + (exponent == null ? "" : "e" + exponent));
  }
}
