// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/**
 * The effects on one response as people read them: all with the same decimals, so that a column
 * lines up, and as ratios if the response's logarithm is screened.
 */
public final class EffectFigures {
  private static final int DIGITS_OF_LARGEST = 4;
  private static final int DIGITS_OF_LEAST_IMPORTANT = 2;

  /** Beyond these powers of ten, the figures share an exponent. */
  private static final int LEAST_PLAIN_POWER = -4;

  private static final int MOST_PLAIN_POWER = 8;
  private static final int MOST_DECIMALS = 8;

  /**
   * A ratio beyond this, or below its inverse, has significant digits instead of fixed decimals.
   */
  private static final double WIDEST_FIXED_RATIO = 100;

  private static final double ROUNDING = 1e-6;

  private final boolean ratios;
  private final int exponent;
  private final int decimals;

  private EffectFigures(boolean ratios, int exponent, int decimals) {
    this.ratios = ratios;
    this.exponent = exponent;
    this.decimals = decimals;
  }

  /** The figures that suit all effects on a response. */
  public static EffectFigures of(Snapshot snapshot, int response) {
    return of(
        snapshot.responses().get(response),
        snapshot.findings().stream().map(it -> it.effects().get(response)).toList(),
        snapshot.findings().stream()
            .filter(it -> it.verdicts().get(response) == Verdict.IMPORTANT)
            .map(it -> it.effects().get(response))
            .toList());
  }

  /** The figures that suit some effects, of which the important keep two digits at least. */
  public static EffectFigures of(Response measured, List<Effect> effects, List<Effect> important) {
    double largest = sizes(effects).max().orElse(0);
    double least = sizes(important).min().orElse(Double.POSITIVE_INFINITY);
    double[] all =
        effects.stream()
            .flatMapToDouble(it -> DoubleStream.of(it.estimate(), it.lower(), it.upper()))
            .filter(Double::isFinite)
            .toArray();
    if (largest == 0) {
      largest = DoubleStream.of(all).map(Math::abs).filter(size -> size > 0).max().orElse(1);
    }
    least = Math.min(least, largest);
    if (measured.logarithmic()) {
      int decimals = Math.max(2, DIGITS_OF_LEAST_IMPORTANT - 1 - power(least));
      return new EffectFigures(true, 0, Math.min(MOST_DECIMALS, decimals));
    }
    int power = power(largest);
    int exponent = power < LEAST_PLAIN_POWER || power > MOST_PLAIN_POWER ? power : 0;
    int wanted =
        exponent
            - 1
            + Math.max(DIGITS_OF_LARGEST - power, DIGITS_OF_LEAST_IMPORTANT - power(least));
    int most = Math.max(0, Math.min(MOST_DECIMALS, wanted));
    double unit = Math.pow(10, exponent - most);
    int decimals = most;
    while (decimals > 0 && endInZeros(all, unit, most - decimals + 1)) {
      decimals--;
    }
    return new EffectFigures(false, exponent, decimals);
  }

  private static DoubleStream sizes(List<Effect> effects) {
    return effects.stream()
        .mapToDouble(it -> Math.abs(it.estimate()))
        .filter(size -> size > 0 && Double.isFinite(size));
  }

  private static boolean endInZeros(double[] values, double unit, int zeros) {
    double step = Math.pow(10, zeros);
    return DoubleStream.of(values).allMatch(value -> Math.rint(value / unit) % step == 0);
  }

  private static int power(double size) {
    return (int) Math.floor(Math.log10(size));
  }

  /** An effect with its sign, such as +2.50, or its ratio; empty if it is not finite. */
  public String signed(double effect) {
    String text = plain(effect);
    if (text.isEmpty() || text.startsWith("-")) {
      return text;
    }
    return (ratios ? "×" : isZero(text) ? "" : "+") + text;
  }

  /** The end of an interval; empty if it is open. */
  public String plain(double effect) {
    double value = ratios ? Math.exp(effect) : effect / Math.pow(10, exponent);
    if (!Double.isFinite(effect) || !Double.isFinite(value)) {
      return "";
    }
    if (ratios && Math.abs(effect) > Math.log(WIDEST_FIXED_RATIO)) {
      return Figures.number(value);
    }
    String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
    return (text.startsWith("-") && isZero(text) ? text.substring(1) : text)
        + (exponent == 0 ? "" : "e" + exponent);
  }

  private static boolean isZero(String figure) {
    return figure
        .chars()
        .takeWhile(next -> next != 'e')
        .noneMatch(next -> next >= '1' && next <= '9');
  }

  /** An upper limit on the size of effects. It is rounded up, to the column's decimals. */
  public String limit(double magnitude) {
    if (ratios) {
      return signed(magnitude);
    }
    double unit = Math.pow(10, exponent - decimals);
    return plain(Math.ceil(magnitude / unit - ROUNDING) * unit);
  }

  /** An effect's interval; empty if nothing bounds it, or if it is exact. */
  public String interval(Effect effect) {
    String lower = plain(effect.lower());
    String upper = plain(effect.upper());
    if (isExact(effect) || (lower.isEmpty() && upper.isEmpty())) {
      return "";
    }
    if (lower.isEmpty() || upper.isEmpty()) {
      return lower.isEmpty()
          ? TextMessages.get("effectFigures.atMost", upper)
          : TextMessages.get("effectFigures.atLeast", lower);
    }
    return TextMessages.get("effectFigures.range", lower, upper);
  }

  /** Whether an effect has an estimate, and an interval of no width. */
  public static boolean isExact(Effect effect) {
    return effect.isEstimated() && effect.lower() == effect.upper();
  }
}
