// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An input of the model and the two levels between which it is screened. Immutable: each {@code
 * with} method returns a copy.
 */
public final class Factor {
  private final String name;
  private final Level low;
  private final Level high;
  private final boolean dummy;
  private Optional<Level> base = Optional.empty();
  private Optional<Sign> sign = Optional.empty();
  private Map<String, Sign> signs = Map.of();
  private boolean logarithmic;
  private String group = "";
  private Map<String, String> attributes = Map.of();

  private Factor(String name, Level low, Level high, boolean dummy) {
    this.name = name;
    this.low = low;
    this.high = high;
    this.dummy = dummy;
  }

  /** A factor of sign {@code +} in no group. {@code low} may be the larger number. */
  public static Factor of(String name, Level low, Level high) {
    boolean same =
        low.equals(high)
            || (low.number() == high.number()
                && new BigDecimal(low.text()).compareTo(new BigDecimal(high.text())) == 0);
    return new Factor(name, low, high, same);
  }

  /**
   * A factor with real levels: 3 reaches the model as {@code 3.0}. For integers use {@link
   * Level#of(long)}.
   *
   * @throws IllegalArgumentException if a level is not finite
   */
  public static Factor of(String name, double low, double high) {
    return of(name, Level.of(low), Level.of(high));
  }

  /** The name by which the model knows this input. */
  public String name() {
    return name;
  }

  /** The level from which the effect is measured. */
  public Level low() {
    return low;
  }

  /** The level to which the effect is measured. */
  public Level high() {
    return high;
  }

  /** The factor's usual value, if the user gave one. It serves as its centre. */
  public Optional<Level> base() {
    return base;
  }

  /** The direction of every response that has no sign of its own. */
  public Sign sign() {
    return sign.orElse(Sign.PLUS);
  }

  /** The direction of the named response: its own, or else {@link #sign()}. */
  public Sign sign(String response) {
    return signs.getOrDefault(response, sign());
  }

  /**
   * Whether {@link #sign()} was given, and is not merely the default.
   *
   * @since 1.1
   */
  public boolean hasSign() {
    return sign.isPresent();
  }

  /**
   * Whether {@link #sign(String)} was given for a response, and is not merely the default.
   *
   * @since 1.1
   */
  public boolean hasSign(String response) {
    return hasSign() || signs.containsKey(response);
  }

  /** The user's group as a path such as {@code env/yield}; empty for none. */
  public String group() {
    return group;
  }

  /**
   * Its entry in another column of the factor table; empty for none. A study passes on {@code
   * cell}, {@code unit}, {@code description}, and the columns that its connector {@linkplain
   * org.shortlist.engine.connector.Connector#columns names}.
   */
  public String attribute(String column) {
    return attributes.getOrDefault(column, "");
  }

  /** Whether both levels are the same, so that the factor has no effect and costs no run. */
  public boolean isDummy() {
    return dummy;
  }

  /** Whether both levels are numbers. */
  public boolean isNumber() {
    return low.isNumber() && high.isNumber();
  }

  /** Whether the levels and any base are written as integers. The model then gets only integers. */
  public boolean isInteger() {
    return low.isInteger() && high.isInteger() && base.map(Level::isInteger).orElse(true);
  }

  /**
   * Whether levels between low and high are spaced by their logarithms, so that the centre of 1e-6
   * and 1e-2 is 1e-4.
   *
   * @since 1.1
   */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Whether a level between low and high exists: the base, or a midpoint of the levels' kind. */
  public boolean hasCentre() {
    return dummy
        || base.isPresent()
        || (isNumber() && (!isInteger() || midpoint() == Math.rint(midpoint())));
  }

  private double midpoint() {
    if (!logarithmic) {
      return (low.number() + high.number()) / 2;
    }
    double product = low.number() * high.number();
    return product >= Double.MIN_NORMAL && Double.isFinite(product)
        ? Math.sqrt(product)
        : Math.sqrt(low.number()) * Math.sqrt(high.number());
  }

  /**
   * The level at a coded position: low at -1, high at +1, and at 0 the base if there is one.
   * Numbers in between are interpolated on the factor's scale, and integers rounded. A word is low
   * up to 0 and high above.
   *
   * @param coded as from {@link Scenario#coded}; beyond -1 and +1, numbers are extrapolated
   * @throws IllegalArgumentException if it is not finite
   */
  public Level levelAt(double coded) {
    if (!Double.isFinite(coded)) {
      throw new IllegalArgumentException(name + " has no level at " + coded);
    }
    if (dummy || coded == -1) {
      return low;
    }
    if (coded == 1) {
      return high;
    }

    if (coded == 0 && base.isPresent()) {
      return base.get();
    }
    if (!isNumber()) {
      return coded > 0 ? high : low;
    }
    double middle = base.filter(Level::isNumber).map(Level::number).orElse(midpoint());
    double end = (coded > 0 ? high : low).number();
    double value =
        logarithmic
            ? middle * StrictMath.pow(end / middle, Math.abs(coded))
            : middle + Math.abs(coded) * (end - middle);
    return isInteger() ? Level.of(Math.round(value)) : Level.of(value);
  }

  /**
   * This factor with a usual value.
   *
   * @throws IllegalArgumentException if its scale is logarithmic and the value is not above zero
   */
  public Factor withBase(Level value) {
    Factor copy = copy();
    copy.base = Optional.of(value);
    return logarithmic ? copy.withLogarithmicScale() : copy;
  }

  /**
   * This factor on a {@linkplain #isLogarithmic logarithmic} scale.
   *
   * @throws IllegalArgumentException unless its levels and any base are numbers above zero
   * @since 1.1
   */
  public Factor withLogarithmicScale() {
    if (!(low.number() > 0 && high.number() > 0 && base.orElse(low).number() > 0)) {
      throw new IllegalArgumentException(name + " has a level without a logarithm");
    }
    Factor copy = copy();
    copy.logarithmic = true;
    return copy;
  }

  /** This factor with a direction for every response that has no sign of its own. */
  public Factor withSign(Sign value) {
    Factor copy = copy();
    copy.sign = Optional.of(value);
    return copy;
  }

  /** This factor with a direction for one response. A problem without that response ignores it. */
  public Factor withSign(String response, Sign value) {
    Factor copy = copy();
    copy.signs = plus(signs, response, value);
    return copy;
  }

  /** This factor in a group, whose factors are split apart last; {@code /} nests. */
  public Factor withGroup(String path) {
    Factor copy = copy();
    copy.group = path;
    return copy;
  }

  /** This factor with the value of another column. */
  public Factor withAttribute(String column, String value) {
    Factor copy = copy();
    copy.attributes = plus(attributes, column, value);
    return copy;
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> more = new HashMap<>(map);
    more.put(key, value);
    return Map.copyOf(more);
  }

  private Factor copy() {
    Factor copy = new Factor(name, low, high, dummy);
    copy.base = base;
    copy.sign = sign;
    copy.signs = signs;
    copy.logarithmic = logarithmic;
    copy.group = group;
    copy.attributes = attributes;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factor that
        && name.equals(that.name)
        && low.equals(that.low)
        && high.equals(that.high)
        && base.equals(that.base)
        && sign() == that.sign()
        && signs.equals(that.signs)
        && logarithmic == that.logarithmic
        && group.equals(that.group)
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name + " [" + low + ", " + high + "]";
  }
}
