// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Effect;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
  private static final MathContext DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);

  private Figures() {}

  /** Four significant digits, or all that stand before the point; empty for NaN. */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    double size = Math.abs(value);
    if (size == Double.POSITIVE_INFINITY) {
      return value > 0
          ? TextMessages.get("figures.infinity")
          : TextMessages.get("figures.minusInfinity");
    }
    if (size != 0 && (size < 1e-4 || size >= 1e12)) {
      return format("0.###E0", value).replace('E', 'e');
    }
    return size >= 1000
        ? format("#,##0", value)
        : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A {@link #number} with its plus sign, for a change. */
  public static String signed(double value) {
    return (value > 0 ? "+" : "") + number(value);
  }

  /** An effect's interval; empty if nothing bounds it, or if it is exact. */
  public static String interval(Effect effect) {
    boolean hasLower = Double.isFinite(effect.lower());
    boolean hasUpper = Double.isFinite(effect.upper());
    if (hasLower && hasUpper) {
      return effect.lower() == effect.upper() && effect.isEstimated()
          ? ""
          : TextMessages.get("figures.range", number(effect.lower()), number(effect.upper()));
    }
    if (hasLower) {
      return TextMessages.get("figures.atLeast", number(effect.lower()));
    }
    return hasUpper ? TextMessages.get("figures.atMost", number(effect.upper())) : "";
  }

  /** A whole number with its thousands parted. */
  static String whole(long number) {
    return format("#,##0", number);
  }

  /** The first few of some items, such as "a, b and 7 more". */
  public static String some(List<String> items, int shown) {
    return items.size() <= shown
        ? String.join(", ", items)
        : TextMessages.get(
            "figures.andMore",
            String.join(", ", items.subList(0, shown)),
            number(items.size() - shown));
  }

  /** A share as a percentage, to one decimal at most. */
  public static String percent(double share) {
    return format("0.#", 100 * share) + "%";
  }

  /** A length of time, in the unit that suits it. */
  public static String time(Duration time) {
    double seconds = time.getSeconds() + time.getNano() / 1e9;
    if (seconds < 1) {
      return TextMessages.get(
          "figures.milliseconds", format(seconds < 0.01 ? "0.##" : "0", seconds * 1000));
    }
    if (seconds < 120) {
      return TextMessages.get("figures.seconds", format("0.#", seconds));
    }
    if (seconds < 7200) {
      return TextMessages.get("figures.minutes", format("0.#", seconds / 60));
    }
    return seconds < 172_800
        ? TextMessages.get("figures.hours", format("0.#", seconds / 3600))
        : TextMessages.get("figures.days", format("#,##0.#", seconds / 86_400));
  }

  private static String format(String pattern, double value) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
  }
}
