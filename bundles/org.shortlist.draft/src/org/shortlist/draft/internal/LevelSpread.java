// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.DraftOptions;

/**
 * How far a factor's levels lie from its usual value.
 *
 * @param size a percentage to either side, or what the value is divided and multiplied by
 */
public record LevelSpread(BigDecimal size, boolean isRatio) {
  /** Five percent to either side. */
  public static final LevelSpread USUAL = new LevelSpread(BigDecimal.valueOf(5), false);

  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
  private static final Pattern TYPED =
      Pattern.compile(
          "(?:±|\\+/?-)?\\s*(\\d{1,6}(?:\\.\\d{1,9})?)\\s*%|[xX×*]\\s*(\\d{1,6}(?:\\.\\d{1,9})?)|(\\d{1,6}(?:\\.\\d{1,9})?)\\s*[xX×]");

  /** A level has at least these significant digits, and at least those of the usual value. */
  private static final int LEAST_DIGITS = 6;

  /** Reads 5% or x2; empty for anything else, and for a spread of nothing or of all. */
  public static Optional<LevelSpread> parse(String text) {
    Matcher typed = TYPED.matcher(text.strip());
    if (!typed.matches()) {
      return Optional.empty();
    }
    if (typed.group(1) != null) {
      BigDecimal percent = new BigDecimal(typed.group(1));
      return Optional.of(new LevelSpread(percent, false))
          .filter(any -> percent.signum() > 0 && percent.compareTo(WHOLE) < 0);
    }
    BigDecimal ratio = new BigDecimal(typed.group(typed.group(2) == null ? 3 : 2));
    return Optional.of(new LevelSpread(ratio, true))
        .filter(any -> ratio.compareTo(BigDecimal.ONE) > 0);
  }

  /**
   * A factor around a value, with the smaller number as its low level. Zero has no proportion, so
   * it goes up to what the spread would add to one.
   *
   * @param whole whether the levels must be integers, which are then at least one from the value
   * @param ceiling what the larger level must not pass
   */
  public Factor around(String name, Level base, boolean whole, Optional<Integer> ceiling) {
    BigDecimal value = new BigDecimal(base.text());
    BigDecimal up = isRatio ? size : BigDecimal.ONE.add(size.divide(WHOLE));
    MathContext digits =
        new MathContext(Math.max(LEAST_DIGITS, value.precision()) + Math.max(0, size.scale()));
    BigDecimal larger =
        value.signum() == 0 ? up.subtract(BigDecimal.ONE) : value.multiply(up, digits);
    BigDecimal smaller =
        isRatio
            ? value.divide(size, digits)
            : value.multiply(BigDecimal.valueOf(2).subtract(up), digits);
    if (whole) {
      BigDecimal step = BigDecimal.valueOf(value.signum() < 0 ? -1 : 1);
      larger = value.add(atLeastOne(larger.subtract(value)).multiply(step));
      // One stays one, since a model seldom works with none of something.
      boolean least = value.abs().compareTo(BigDecimal.ONE) <= 0;
      BigDecimal less =
          atLeastOne(value.subtract(smaller)).min(value.abs().subtract(BigDecimal.ONE));
      smaller = least ? value : value.subtract(less.multiply(step));
    }
    larger = ceiling.map(BigDecimal::valueOf).orElse(larger).min(larger);
    Factor factor =
        Factor.of(
            name,
            new Level(spell(smaller.min(larger), base.text())),
            new Level(spell(smaller.max(larger), base.text())));
    Factor based = factor.withBase(base);
    return isRatio && smaller.signum() > 0 && !whole ? based.withLogarithmicScale() : based;
  }

  /** What asks a connector for this spread, and for the user's command unless that is empty. */
  public DraftOptions options(List<String> command) {
    double share = size.divide(WHOLE).doubleValue();
    return isRatio
        ? new DraftOptions(1 / size.doubleValue(), size.doubleValue(), command)
        : new DraftOptions(1 - share, 1 + share, command);
  }

  private static BigDecimal atLeastOne(BigDecimal distance) {
    return distance.abs().setScale(0, RoundingMode.HALF_UP).max(BigDecimal.ONE);
  }

  /**
   * A number in the style of another, so that the model takes it for the same type. An exponent has
   * a sign and follows a point, without which YAML 1.1 reads a word.
   */
  static String spell(BigDecimal number, String like) {
    BigDecimal value = number.stripTrailingZeros();
    boolean scientific = like.contains("e") || like.contains("E");
    int exponent = scientific && value.signum() != 0 ? value.precision() - value.scale() - 1 : 0;
    String digits = value.movePointLeft(exponent).toPlainString();
    String text =
        (scientific || like.contains(".")) && !digits.contains(".") ? digits + ".0" : digits;
    return scientific
        ? text + (like.contains("E") ? "E" : "e") + (exponent < 0 ? "-" : "+") + Math.abs(exponent)
        : text;
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return isRatio ? "x" + size.toPlainString() : size.toPlainString() + "%";
  }
}
